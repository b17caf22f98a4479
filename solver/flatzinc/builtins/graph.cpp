#include "solver/model/kinds/graph.hpp"
#include "solver/flatzinc/builtins/builtin.hpp"
#include "solver/model/values.hpp"

namespace facet::flatzinc {
namespace {

void require_two_ends(Values ends, Literals edges) {
  if (ends.size() != 2 * edges.size()) throw ArgumentError("each edge needs a tail and a head");
}

void add_subgraph(Builder& m, const auto& graph, Values weights = {}) {
  require_two_ends(graph.ends, graph.edges);
  if (!weights.empty()) require_equal_lengths(graph.edges.size(), weights.size());
  for (const Value end : graph.ends) {
    if (!model::has_index(graph.nodes, Wide{end} - 1))
      throw ArgumentError(
          fmt::format("an edge ends at {}, outside 1..{}", end, graph.nodes.size()));
  }
  m.add(graph);
}

/// The nodes may have any numbers.
void add_acyclic(Builder& m, Values ends, Literals edges, bool is_directed) {
  require_two_ends(ends, edges);
  const std::vector<Value> nodes = model::distinct(ends);
  std::vector<Value> places;
  for (const Value end : ends)
    places.push_back(std::ranges::lower_bound(nodes, end) - nodes.begin() + 1);
  m.add(model::Acyclic{m.list(places), edges, is_directed});
}

}  // namespace

std::span<const Builtin> graph_builtins() {
  // clang-format off
  static const Builtin table[] = {
    {"facet_connected", [](Builder& m, Values ends, Literals n, Literals e, Values w, Term limit) { add_subgraph(m, model::Connected{ends, n, e, w, limit}, w); }},
    {"facet_reachable", [](Builder& m, Values ends, Literals n, Literals e, Values w, Term limit, Term root) {
      add_subgraph(m, model::Reachable{ends, n, e, w, limit, root}, w); }},
    {"facet_rooted",    [](Builder& m, Values ends, Literals n, Literals e) { add_subgraph(m, model::Rooted{ends, n, e}); }},
    {"facet_forest",    [](Builder& m, Values ends, Literals e) { add_acyclic(m, ends, e, false); }},
    {"facet_dag",       [](Builder& m, Values ends, Literals e) { add_acyclic(m, ends, e, true); }},
  };
  // clang-format on
  return table;
}

}  // namespace facet::flatzinc
