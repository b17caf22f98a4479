#pragma once

#include <limits>
#include <utility>
#include <vector>

#include "solver/propagator/graph/subgraph.hpp"

namespace facet {

/// The dominator tree of the open arcs, below a node of its own that points at all the sources.
/// Source: Cooper, Harvey and Kennedy, "A Simple, Fast Dominance Algorithm".
class Dominators {
 public:
  using Node = Subgraph::Node;
  static constexpr Node none = std::numeric_limits<Node>::max();

  void compute(const RootedSubgraph& graph, RootedSubgraph::Sources sources) {
    number_in_postorder(graph, sources);
    const Node top = graph.node_count();
    parents_.assign(top + 1, none);
    parents_[top] = top;
    for (bool has_changed = true; has_changed;) {
      has_changed = false;
      for (auto v = postorder_.rbegin(); v != postorder_.rend(); ++v) {
        Node parent = graph.is_source(sources, *v) ? top : none;
        for (const Subgraph::Arc& arc : graph.entering(*v)) {
          if (parents_[arc.from] != none && graph.is_open(arc))
            parent = parent == none ? arc.from : common_ancestor(parent, arc.from);
        }
        has_changed |= std::exchange(parents_[*v], parent) != parent;
      }
    }
    lay_out_subtrees();
  }

  /// The nodes that a source reaches. Each comes before its dominators.
  const std::vector<Node>& postorder() const { return postorder_; }
  bool is_reached(Node v) const { return numbers_[v] != none; }
  /// The nearest node that every path to a reached one passes, or `none`.
  Node parent(Node v) const { return parents_[v] + 1 == parents_.size() ? none : parents_[v]; }
  /// For reached nodes. A node dominates itself.
  bool dominates(Node u, Node v) const { return starts_[v] - starts_[u] < sizes_[u]; }

 private:
  void number_in_postorder(const RootedSubgraph& graph, RootedSubgraph::Sources sources) {
    numbers_.assign(graph.node_count() + 1, none);
    postorder_.clear();
    const auto enter = [&](Node v) {
      if (is_reached(v)) return;
      numbers_[v] = 0;
      path_.push_back({v, 0});
    };
    for (Node source = 0; source < graph.node_count(); ++source) {
      if (graph.is_source(sources, source)) enter(source);
      while (!path_.empty()) {
        const auto [v, next] = path_.back();
        if (path_.back().second++ < graph.leaving(v).size()) {
          if (graph.is_open(graph.leaving(v)[next])) enter(graph.leaving(v)[next].to);
          continue;
        }
        numbers_[v] = static_cast<Node>(postorder_.size());
        postorder_.push_back(v);
        path_.pop_back();
      }
    }
  }

  /// The top has no number, which makes it the highest.
  Node common_ancestor(Node u, Node v) const {
    while (u != v) {
      Node& lower = numbers_[u] < numbers_[v] ? u : v;
      lower = parents_[lower];
    }
    return u;
  }

  /// Gives each subtree a run of places.
  void lay_out_subtrees() {
    sizes_.assign(parents_.size(), 1);
    starts_.assign(parents_.size(), 0);
    for (const Node v : postorder_) {
      starts_[v] = sizes_[parents_[v]];
      sizes_[parents_[v]] += sizes_[v];
    }
    for (auto v = postorder_.rbegin(); v != postorder_.rend(); ++v)
      starts_[*v] += starts_[parents_[*v]];
  }

  std::vector<Node> postorder_, numbers_, parents_, sizes_, starts_;
  std::vector<std::pair<Node, std::size_t>> path_;
};

}  // namespace facet
