#include <algorithm>

#include "solver/local/measure.hpp"
#include "solver/model/kinds/graph.hpp"
#include "solver/support/disjoint_sets.hpp"

namespace facet::local {
namespace {

/// Counts the chosen edges with an end that is not chosen, and the components beyond the first or
/// the nodes that the root does not reach. Excess weight counts in heaviest edges. O(n + m).
template <class K>
class Unjoined final : public Measure {
 public:
  Unjoined(const K& kind, Setting& setting)
      : Measure(setting), kind_(kind), edges_at_(kind.nodes.size()) {
    for (std::size_t e = 0; e < kind.edges.size(); ++e) {
      edges_at_[end_of(e, 0)].push_back(e);
      if (!is_directed) edges_at_[end_of(e, 1)].push_back(e);
    }
    for (const Value weight : kind.weights) heaviest_ = std::max(heaviest_, distance(weight, 0));
  }

  double violation() override {
    setting_.work += 4 * kind_.nodes.size() + 8 * kind_.edges.size();
    Wide excess = -value_of(kind_.limit);
    double faults = 0;
    for (std::size_t e = 0; e < kind_.edges.size(); ++e) {
      if (value_of(kind_.edges[e]) == 0) continue;
      excess += kind_.weights.empty() ? 0 : kind_.weights[e];
      faults += has_node(end_of(e, 0)) && has_node(end_of(e, 1)) ? 0 : 1;
    }
    return faults + pieces_beyond_first() + std::max(0.0, static_cast<double>(excess) / heaviest_);
  }

 private:
  static constexpr bool is_directed = std::is_same_v<K, model::Reachable>;

  std::size_t end_of(std::size_t edge, std::size_t side) const {
    return kind_.ends[side * kind_.edges.size() + edge] - 1;
  }
  bool has_node(std::size_t node) const { return value_of(kind_.nodes[node]) == 1; }

  double pieces_beyond_first() {
    is_reached_.assign(kind_.nodes.size(), false);
    double pieces = 0;
    if constexpr (is_directed) {
      const Wide root = Wide{value_of(kind_.root)} - 1;
      pieces = model::has_index(kind_.nodes, root) && has_node(root) ? (spread(root), 1) : 2;
    }
    for (std::size_t node = 0; node < kind_.nodes.size(); ++node) {
      if (!has_node(node) || is_reached_[node]) continue;
      ++pieces;
      spread(node);
    }
    return std::abs(pieces - 1);
  }

  void spread(std::size_t start) {
    is_reached_[start] = true;
    for (std::vector<std::size_t> pending{start}; !pending.empty();) {
      const std::size_t node = pending.back();
      pending.pop_back();
      for (const std::size_t e : edges_at_[node]) {
        const std::size_t other = end_of(e, 0) + end_of(e, 1) - node;
        if (is_reached_[other] || value_of(kind_.edges[e]) == 0) continue;
        is_reached_[other] = true;
        pending.push_back(other);
      }
    }
  }

  const K& kind_;
  std::vector<std::vector<std::size_t>> edges_at_;  ///< By node.
  std::vector<bool> is_reached_;
  double heaviest_ = 1;
};

/// The number of edges that close a cycle in an undirected graph. O(n + m).
class CycleCount final : public Measure {
 public:
  CycleCount(const model::Acyclic& kind, Setting& setting) : Measure(setting), kind_(kind) {}

  double violation() override {
    const std::size_t count = kind_.edges.size();
    if (count == 0) return 0;
    setting_.work += 8 * count;
    DisjointSets trees(std::ranges::max(kind_.ends) + 1);
    double cycles = 0;
    for (std::size_t e = 0; e < count; ++e) {
      if (value_of(kind_.edges[e]) == 0) continue;
      cycles += trees.of(kind_.ends[e]) == trees.of(kind_.ends[count + e]) ? 1 : 0;
      trees.join(kind_.ends[e], kind_.ends[count + e]);
    }
    return cycles;
  }

 private:
  const model::Acyclic& kind_;
};

}  // namespace

MeasurePointer graph_measure(const model::Constraint& constraint, Setting& setting) {
  MeasurePointer measure;
  constraint.visit<model::Connected, model::Reachable>(
      [&]<class K>(const K& kind) { measure = std::make_unique<Unjoined<K>>(kind, setting); });
  if (const auto* forest = constraint.as<model::Acyclic>();
      forest != nullptr && !forest->is_directed)
    return std::make_unique<CycleCount>(*forest, setting);
  return measure;
}

}  // namespace facet::local
