#include "solver/presolve/symmetry/graph.hpp"

#include <algorithm>
#include <bit>
#include <map>
#include <tuple>

#include "solver/presolve/symmetry/nauty.hpp"
#include "solver/support/hash.hpp"

namespace facet::presolve {
namespace {

constexpr Vertex no_vertex = ~Vertex{0};

/// Tells vertices apart by their surroundings, with hashes that no automorphism changes. That is
/// far cheaper than nauty, and leaves it only the vertices that have a like one.
class ColourRefinement {
 public:
  ColourRefinement(const Graph& graph, Effort& effort)
      : colours(graph.labels.begin(), graph.labels.end()), graph_(graph), effort_(effort) {}

  void refine() {
    std::vector<std::uint64_t> sums(colours.size());
    for (const auto [from, to, label] : graph_.edges) {
      sums[from] += scramble(mix(colours[to], 2 * label));
      sums[to] += scramble(mix(colours[from], 2 * label + 1));
    }
    for (Vertex v = 0; v < colours.size(); ++v) colours[v] = scramble(mix(colours[v], sums[v]));
    effort_.spend(graph_.edges.size() + colours.size() / 2);
  }

  /// By vertex, whether another of those given has its colour.
  std::vector<bool> find_like(std::span<const Vertex> vertices) const {
    std::vector<bool> is_like(colours.size());
    std::vector<Vertex> slots(std::bit_ceil(2 * vertices.size() + 1), no_vertex);
    for (const Vertex v : vertices) {
      std::size_t at = colours[v] & (slots.size() - 1);
      while (slots[at] != no_vertex && colours[slots[at]] != colours[v])
        at = (at + 1) & (slots.size() - 1);
      if (slots[at] != no_vertex) is_like[v] = is_like[slots[at]] = true;
      slots[at] = v;
    }
    effort_.spend(2 * vertices.size());
    return is_like;
  }

  std::vector<std::uint64_t> colours;

 private:
  static std::uint64_t scramble(std::uint64_t hash) {
    hash = mix(hash >> 32, hash);
    return hash ^ hash >> 29;
  }

  const Graph& graph_;
  Effort& effort_;
};

/// The part of a graph on some vertices, with no labels on edges: where a vertex has edges of
/// several labels, each label gets a vertex in between.
PlainGraph plain_part(const Graph& graph, std::span<const Vertex> kept,
                      std::span<const std::uint64_t> colours) {
  PlainGraph plain;
  std::vector<Vertex> places(graph.labels.size(), no_vertex);
  for (const Vertex v : kept) {
    places[v] = static_cast<Vertex>(plain.colours.size());
    plain.colours.push_back(colours[v]);
  }
  std::vector<std::tuple<Vertex, Label, Vertex>> edges;
  for (const auto [from, to, label] : graph.edges) {
    if (places[from] != no_vertex && places[to] != no_vertex)
      edges.emplace_back(places[from], label, places[to]);
  }
  std::ranges::sort(edges);
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  // The colours of its ends often give an edge's label away.
  std::map<std::pair<std::uint64_t, std::uint64_t>, Label> usual;
  std::optional<std::pair<Vertex, Label>> last;
  for (const auto& [from, label, to] : edges) {
    if (usual.try_emplace({plain.colours[from], plain.colours[to]}, label).first->second == label)
      continue;
    usual[{plain.colours[from], plain.colours[to]}] = ~Label{0};
  }
  for (const auto& [from, label, to] : edges) {
    if (usual.at({plain.colours[from], plain.colours[to]}) == label) {
      plain.edges.emplace_back(from, to);
      continue;
    }
    if (std::exchange(last, std::pair(from, label)) != std::pair(from, label)) {
      plain.edges.emplace_back(from, plain.colours.size());
      plain.colours.push_back(mix(plain.colours[from], label));
    }
    plain.edges.emplace_back(plain.colours.size() - 1, to);
  }
  return plain;
}

class AutomorphismChecker {
 public:
  AutomorphismChecker(const Graph& graph, Effort& effort)
      : graph_(graph),
        effort_(effort),
        arcs_(graph.labels.size(),
              [&](auto&& add) {
                for (const auto [from, to, label] : graph.edges) {
                  add(from, {2 * label, to});
                  add(to, {2 * label + 1, from});
                }
              }),
        images_(graph.labels.size()) {
    std::iota(images_.begin(), images_.end(), 0);
  }

  bool accepts(const Permutation& permutation) {
    for (const auto& [v, image] : permutation) images_[v] = image;
    const bool is_automorphism = std::ranges::all_of(
        permutation, [this](auto move) { return keeps_edges(move.first, move.second); });
    for (const auto& [v, image] : permutation) images_[v] = v;
    return is_automorphism;
  }

 private:
  using Arc = std::pair<Label, Vertex>;

  bool keeps_edges(Vertex v, Vertex image) {
    moved_.clear();
    for (const auto& [label, other] : arcs_[v]) moved_.emplace_back(label, images_[other]);
    wanted_.assign(arcs_[image].begin(), arcs_[image].end());
    std::ranges::sort(moved_);
    std::ranges::sort(wanted_);
    effort_.spend(3 * moved_.size());
    return graph_.labels[v] == graph_.labels[image] && moved_ == wanted_;
  }

  const Graph& graph_;
  Effort& effort_;
  Grouped<Arc> arcs_;
  std::vector<Vertex> images_;
  std::vector<Arc> moved_;
  std::vector<Arc> wanted_;
};

}  // namespace

std::vector<Permutation> find_automorphisms(const Graph& graph, std::span<const Vertex> wanted,
                                            Effort& effort, std::int64_t reward) {
  constexpr int most_rounds = 8;
  ColourRefinement refinement(graph, effort);
  std::vector<Vertex> kept(wanted.begin(), wanted.end());
  for (int round = 0; round < most_rounds && !kept.empty(); ++round) {
    refinement.refine();
    refinement.refine();
    const std::vector<bool> is_like = refinement.find_like(kept);
    if (std::erase_if(kept, [&](Vertex v) { return !is_like[v]; }) == 0 && round > 0) break;
  }
  if (kept.empty()) return {};
  effort.earn(reward);
  std::vector<Vertex> all(graph.labels.size());
  std::iota(all.begin(), all.end(), 0);
  std::vector<bool> is_like = refinement.find_like(all);
  for (const Vertex v : kept) is_like[v] = false;
  std::ranges::copy_if(all, std::back_inserter(kept), [&](Vertex v) -> bool { return is_like[v]; });
  // The colours then say how each is joined to the vertices that are left out.
  refinement.refine();
  if (effort.left() < 20 * std::ssize(kept)) return {};
  const PlainGraph plain = plain_part(graph, kept, refinement.colours);
  effort.spend(2 * graph.edges.size() + 20 * plain.edges.size());
  AutomorphismChecker checker(graph, effort);
  std::vector<Permutation> generators = run_nauty(plain, effort);
  for (Permutation& permutation : generators) {
    std::erase_if(permutation, [&](auto move) {
      return move.first >= kept.size() || move.second >= kept.size();
    });
    for (auto& [v, image] : permutation) std::tie(v, image) = std::pair(kept[v], kept[image]);
    std::ranges::sort(permutation);
  }
  std::erase_if(generators,
                [&](const Permutation& permutation) { return !checker.accepts(permutation); });
  return generators;
}

}  // namespace facet::presolve
