#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "solver/kernel/difference.hpp"
#include "solver/kernel/inequalities.hpp"
#include "solver/kernel/reason.hpp"

namespace facet {

class Store;

/// The difference constraints among bounds that keep moving. A node is a multiple of a variable,
/// and an edge says that one node is at least another plus a weight. An inequality gives an edge
/// for each pair of its moving terms, with the other terms at their least.
class DifferenceGraph {
 public:
  DifferenceGraph(Store& store, const Inequalities& inequalities, const EarlierBounds& earlier);

  /// Pushes bounds along the edges in depth-first order, which settles a chain in one pass where a
  /// queue can need one for each link. Fails, with a reason, if it meets a cycle of positive
  /// weight. Source: Goldberg and Radzik, "A Heuristic Improvement of the Bellman-Ford Algorithm".
  [[nodiscard]] bool propagate();

 private:
  static constexpr std::uint32_t none = ~std::uint32_t{0};

  struct Node : Multiple {
    std::uint32_t first_out = none;
    std::uint32_t pushed_by = none;  ///< The edge that last raised it.
  };
  struct Edge {
    Wide weight;
    std::uint32_t from, to;
    std::uint32_t next_out;
    std::uint32_t inequality;
    std::uint32_t from_term, to_term;
  };

  void add_edges(std::uint32_t inequality, const EarlierBounds& earlier);
  std::uint32_t node_for(Multiple multiple);
  std::vector<std::uint32_t> sources_first() const;
  bool push(std::uint32_t edge);
  bool refute_cycles();
  void explain(Reason& why, const Edge& edge) const;

  Store& store_;
  const Inequalities& inequalities_;
  std::map<std::pair<VariableId, Wide>, std::uint32_t> node_numbers_;
  std::vector<Node> nodes_;
  std::vector<Edge> edges_;
};

}  // namespace facet
