#include "solver/propagator/extensional/diagram.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "solver/iter/nary_union.hpp"
#include "solver/propagator/poster.hpp"

namespace facet {
namespace {

constexpr std::size_t most_arcs = std::size_t{1} << 27;
constexpr std::uint32_t no_node = std::numeric_limits<std::uint32_t>::max();

/// The letter and the target of each arc that leaves a node.
using Exits = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

/// Takes the new names of the next layer's nodes and returns those of this layer's. `exits` is
/// only a buffer.
std::vector<std::uint32_t> merge_nodes(Layer& layer, const std::vector<std::uint32_t>& next_names,
                                       std::vector<Exits>& exits) {
  exits.resize(std::max<std::size_t>(exits.size(), layer.width));
  std::vector<std::uint32_t> nodes;
  for (std::uint32_t letter = 0; letter < layer.letters.size(); ++letter) {
    for (const Arc arc : layer.letters[letter].arcs) {
      if (next_names[arc.to] == no_node) continue;
      if (exits[arc.from].empty()) nodes.push_back(arc.from);
      exits[arc.from].emplace_back(letter, next_names[arc.to]);
    }
    layer.letters[letter].arcs.clear();
  }
  for (const std::uint32_t node : nodes) {
    Exits& own = exits[node];
    std::sort(own.begin(), own.end());
    own.erase(std::unique(own.begin(), own.end()), own.end());
  }
  std::stable_sort(nodes.begin(), nodes.end(),
                   [&](std::uint32_t a, std::uint32_t b) { return exits[a] < exits[b]; });

  std::vector<std::uint32_t> names(std::exchange(layer.width, 0), no_node);
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    if (i == 0 || exits[nodes[i]] != exits[nodes[i - 1]]) {
      for (const auto& [letter, to] : exits[nodes[i]]) {
        layer.letters[letter].arcs.push_back({layer.width, to});
      }
      ++layer.width;
    }
    names[nodes[i]] = layer.width - 1;
  }
  for (const std::uint32_t node : nodes) exits[node].clear();
  return names;
}

/// The part of `values` that is in `domain`, in time that does not follow the rest of the domain.
std::vector<Range> part_within(std::span<const Range> domain, std::span<const Range> values) {
  const auto first = std::partition_point(domain.begin(), domain.end(),
                                          [&](Range run) { return run.max < values.front().min; });
  return to_vector(Intersection(Cache(std::span(first, domain.end())), Cache(values)));
}

}  // namespace

void merge_letters(std::vector<Letter>& letters) {
  std::stable_sort(letters.begin(), letters.end(),
                   [](const Letter& a, const Letter& b) { return a.arcs < b.arcs; });
  std::vector<Letter> merged;
  for (Letter& letter : letters) {
    if (letter.arcs.empty()) continue;
    if (merged.empty() || merged.back().arcs != letter.arcs) {
      merged.push_back(std::move(letter));
    } else {
      std::vector<Range>& values = merged.back().values;
      values.insert(values.end(), letter.values.begin(), letter.values.end());
    }
  }
  for (Letter& letter : merged) sort_and_join(letter.values);
  letters = std::move(merged);
}

Diagram::Diagram(std::uint32_t width, std::uint32_t root) : is_reached_(width) {
  is_reached_[root] = true;
}

void Diagram::add_layer(ShiftedVar x, std::span<const Letter> letters, std::uint32_t next_width) {
  Layer layer{x, static_cast<std::uint32_t>(is_reached_.size()), {}};
  const std::vector<Range> domain = to_vector(x.ranges());
  std::vector<bool> is_entered(next_width);
  for (const Letter& letter : letters) {
    Letter kept{part_within(domain, letter.values), {}};
    if (kept.values.empty()) continue;
    for (const Arc arc : letter.arcs) {
      if (!is_reached_[arc.from]) continue;
      kept.arcs.push_back(arc);
      is_entered[arc.to] = true;
    }
    arc_count_ += kept.arcs.size();
    if (arc_count_ > most_arcs) throw ArgumentError("the layered graph has over 2^27 arcs");
    layer.letters.push_back(std::move(kept));
  }
  layers_.push_back(std::move(layer));
  is_reached_ = std::move(is_entered);
}

bool Diagram::finish(const std::vector<bool>& is_accepting) {
  std::vector<std::uint32_t> names(is_reached_.size(), no_node);
  for (std::size_t node = 0; node < names.size(); ++node) {
    if (is_reached_[node] && is_accepting[node]) names[node] = 0;
  }
  std::vector<Exits> buffer;
  arc_count_ = 0;
  for (auto layer = layers_.rbegin(); layer != layers_.rend(); ++layer) {
    names = merge_nodes(*layer, names, buffer);
    merge_letters(layer->letters);
    for (const Letter& letter : layer->letters) arc_count_ += letter.arcs.size();
  }
  return std::find(names.begin(), names.end(), 0) != names.end();
}

}  // namespace facet
