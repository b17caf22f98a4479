#include "solver/propagator/graph/acyclic.hpp"

#include <utility>

#include "solver/propagator/graph/subgraph.hpp"

namespace facet {
namespace {

/// No cycle of chosen edges. Each newly chosen edge joins the nodes before it to those after it,
/// and rules out the arcs that lead back. Domain consistent, O(arcs) for each chosen edge.
class Acyclic {
 public:
  explicit Acyclic(Subgraph graph)
      : graph_(std::move(graph)),
        is_joined_(graph_.edges.size()),
        before_(graph_.node_count()),
        after_(graph_.node_count()),
        toward_edge_(graph_.node_count()) {}

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const {
    for (const Literal edge : graph_.edges) edge.subscribe(subscriptions, Event::min);
  }

  Status propagate(Context& context) {
    for (const Arc& arc : graph_.arcs().first(graph_.edges.size())) {
      if (is_joined_[arc.edge] == 0 && graph_.edges[arc.edge].is_true() && !join(context, arc))
        return Status::failed;
    }
    return Status::fixpoint;
  }

 private:
  using Node = Subgraph::Node;
  using Arc = Subgraph::Arc;

  /// The two sides share no node, or the edge would have been ruled out.
  bool join(Context& context, const Arc& chosen) {
    const auto is_joined = [&](const Arc& arc) { return is_joined_[arc.edge] != 0; };
    const auto note = [&](Node v, const Arc& arc) { toward_edge_[v] = arc; };
    before_.clear();
    after_.clear();
    before_.spread<false>(graph_, chosen.from, is_joined, note);
    after_.spread<true>(graph_, chosen.to, is_joined, note);
    context.change(is_joined_[chosen.edge], 1);
    for (const Node v : after_.nodes()) {
      for (const Arc& back : graph_.leaving(v)) {
        if (!before_.has(back.to) || back.edge == chosen.edge) continue;
        const auto explain_path = [&](Reason& why) {
          for (Node u = back.to; u != chosen.from; u = toward_edge_[u].to) why.add(choice_of(u));
          why.add(graph_.edges[chosen.edge].atom());
          for (Node u = back.from; u != chosen.to; u = toward_edge_[u].from) why.add(choice_of(u));
        };
        if (!graph_.edges[back.edge].set(context, false, explain_path)) return false;
      }
    }
    return true;
  }

  Atom choice_of(Node v) const { return graph_.edges[toward_edge_[v].edge].atom(); }

  Subgraph graph_;
  std::vector<Value> is_joined_;  ///< By edge. Trailed.
  NodeSet before_, after_;
  std::vector<Arc> toward_edge_;  ///< By node: the first arc of its path to the chosen edge.
};

}  // namespace

void post_acyclic(Poster poster, std::span<const Value> ends, std::vector<Literal> edges,
                  bool is_directed) {
  poster.require_plain();
  if (edges.empty()) return;
  Store& store = poster.store();
  for (std::size_t e = 0; e < edges.size(); ++e) {
    if (ends[e] == ends[edges.size() + e])
      store.require(edges[e].set(store, false, unconditionally));
  }
  store.post(Acyclic(Subgraph(std::ranges::max(ends), ends, std::move(edges), is_directed)));
}

}  // namespace facet
