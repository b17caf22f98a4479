#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "solver/view/affine.hpp"
#include "solver/view/atom_view.hpp"
#include "solver/view/bool.hpp"

namespace facet {

/// A fixed graph with a Boolean for each node and edge. Its nodes count from 0. An undirected edge
/// is two arcs with one Boolean, so that one propagator serves both kinds of graph.
class Subgraph {
 public:
  using Node = std::uint32_t;
  struct Arc {
    Node from, to;
    std::uint32_t edge;
    std::uint32_t number;  ///< Among all arcs.
  };

  /// `ends` has the tail of each edge and then the head of each, counted from 1.
  Subgraph(std::size_t node_count, std::span<const Value> ends, std::vector<Literal> edge_literals,
           bool is_directed)
      : edges(std::move(edge_literals)), leaving_(node_count), entering_(node_count) {
    for (const bool is_reversed : {false, true}) {
      for (std::uint32_t e = 0; e < edges.size() && !(is_reversed && is_directed); ++e) {
        Arc arc{static_cast<Node>(ends[e] - 1), static_cast<Node>(ends[edges.size() + e] - 1), e,
                static_cast<std::uint32_t>(arcs_.size())};
        if (is_reversed) std::swap(arc.from, arc.to);
        for (auto* list : {&arcs_, &leaving_[arc.from], &entering_[arc.to]}) list->push_back(arc);
      }
    }
  }

  Node node_count() const { return static_cast<Node>(leaving_.size()); }
  /// The first has the number of its edge, and so on.
  std::span<const Arc> arcs() const { return arcs_; }
  std::span<const Arc> leaving(Node v) const { return leaving_[v]; }
  std::span<const Arc> entering(Node v) const { return entering_[v]; }
  bool is_open(const Arc& arc) const { return !edges[arc.edge].is_false(); }

  std::vector<Literal> edges;

 private:
  std::vector<Arc> arcs_;
  std::vector<std::vector<Arc>> leaving_, entering_;
};

/// A subgraph in which a root reaches every node. In an undirected one, any node will do as root.
struct RootedSubgraph : Subgraph {
  /// Where paths may start, as of one moment.
  struct Sources {
    std::optional<Node> anchor;  ///< The node that stands in for the root, if there is no root.
  };

  /// None while an undirected subgraph has no node for sure.
  std::optional<Sources> sources() const {
    if (root) return Sources{};
    const auto first = std::ranges::find_if(nodes, &Literal::is_true);
    if (first == nodes.end()) return std::nullopt;
    return Sources{static_cast<Node>(first - nodes.begin())};
  }
  bool is_source(Sources now, Node v) const { return root ? root->contains(v) : v == *now.anchor; }
  /// Why a node was not among the sources.
  Atom no_source(Sources then, Node v) const {
    return root ? !root->equal_to(v) : nodes[*then.anchor].atom();
  }

  void subscribe(Subscriptions& subscriptions, Event on_edges) const {
    for (const Literal edge : edges) edge.subscribe(subscriptions, on_edges);
    for (const Literal node : nodes) node.subscribe(subscriptions, Event::min);
    if (root) root->subscribe(subscriptions, Event::domain);
  }

  std::vector<Literal> nodes;
  std::optional<ShiftedVar> root;
};

/// A set of nodes in the order of their coming, which is emptied in the time that it took to fill.
class NodeSet {
 public:
  explicit NodeSet(std::size_t node_count) : has_(node_count) {}

  bool has(Subgraph::Node v) const { return has_[v] != 0; }
  const std::vector<Subgraph::Node>& nodes() const { return nodes_; }
  /// False if it was there already.
  bool add(Subgraph::Node v) {
    if (has(v)) return false;
    has_[v] = 1;
    nodes_.push_back(v);
    return true;
  }
  void clear() {
    for (const Subgraph::Node v : nodes_) has_[v] = 0;
    nodes_.clear();
  }

  /// Adds `start`, and the nodes that it reaches along the arcs that `is_usable`, or against them
  /// unless `Forward`. `on_entry` hears of the arc that leads to each.
  template <bool Forward>
  void spread(const Subgraph& graph, Subgraph::Node start, auto&& is_usable, auto&& on_entry) {
    std::size_t next = nodes_.size();
    for (add(start); next < nodes_.size(); ++next) {
      const Subgraph::Node v = nodes_[next];
      for (const Subgraph::Arc& arc : Forward ? graph.leaving(v) : graph.entering(v)) {
        const Subgraph::Node other = Forward ? arc.to : arc.from;
        if (!has(other) && is_usable(arc) && add(other)) on_entry(other, arc);
      }
    }
  }
  template <bool Forward>
  void spread(const Subgraph& graph, Subgraph::Node start, auto&& is_usable) {
    spread<Forward>(graph, start, is_usable, [](Subgraph::Node, const Subgraph::Arc&) {});
  }

 private:
  std::vector<std::uint8_t> has_;
  std::vector<Subgraph::Node> nodes_;
};

}  // namespace facet
