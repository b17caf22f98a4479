// A rooted subgraph holds a tree of arcs from its root. The rows say so of each single node, and
// cuts say it of larger sets.

#include "solver/lp/rows/rows.hpp"
#include "solver/model/kinds/graph.hpp"

namespace facet::lp {
namespace {

Network arcs_of(model::Values ends, model::Literals edges, Formulation& f) {
  Network network;
  for (std::size_t e = 0; e < edges.size(); ++e) {
    network.arcs.push_back({static_cast<std::uint32_t>(ends[e] - 1),
                            static_cast<std::uint32_t>(ends[edges.size() + e] - 1),
                            f.indicator(edges[e])});
  }
  return network;
}

Network subgraph_of(const auto& graph, Formulation& f) {
  Network network = arcs_of(graph.ends, graph.edges, f);
  for (const model::Literal node : graph.nodes) network.nodes.push_back(f.indicator(node));
  for (const Tour::Arc& arc : network.arcs) {
    for (const std::uint32_t end : {arc.from, arc.to})
      f.add_at_most_zero(Sum(arc.is_taken) - network.nodes[end], true);
  }
  network.roots.resize(network.nodes.size());
  return network;
}

void hide_root(Network& network, Formulation& f) {
  Sum one(-1);
  for (Indicator& root : network.roots) one.add(1, root = f.new_hidden_indicator());
  f.add_zero(one);
}

/// If the arcs are just those of the tree, each node has exactly one way in.
void add_network(Network network, bool is_tree, Formulation& f) {
  std::vector<Sum> shortfalls;
  for (std::size_t v = 0; v < network.nodes.size(); ++v) {
    shortfalls.push_back(Sum(network.nodes[v]) - network.roots[v]);
    if (!is_tree) f.add_at_most_zero(-1 * shortfalls[v], true);
  }
  for (const Tour::Arc& arc : network.arcs) {
    if (arc.from != arc.to) shortfalls[arc.to].add(-1, arc.is_taken);
  }
  for (const Sum& shortfall : shortfalls)
    is_tree ? f.add_zero(shortfall) : f.add_at_most_zero(shortfall);
  f.program().networks.push_back(std::move(network));
}

/// Giving the edges a direction makes the cuts far stronger.
/// Source: Goemans and Myung, "A Catalog of Steiner Tree Formulations".
void add_graph(const model::Connected& graph, Formulation& f) {
  Network network = subgraph_of(graph, f);
  const auto is_one = [](Indicator b) { return b.sign == 0 && b.constant == 1; };
  const auto sure = std::ranges::find_if(network.nodes, is_one);
  sure == network.nodes.end() ? hide_root(network, f)
                              : void(network.roots[sure - network.nodes.begin()] = *sure);
  for (const Tour::Arc& edge : std::exchange(network.arcs, {})) {
    if (edge.from == edge.to || is_one(!edge.is_taken)) continue;
    const Indicator forth = f.new_hidden_indicator();
    const Indicator back = f.new_hidden_indicator();
    network.arcs.insert(network.arcs.end(),
                        {{edge.from, edge.to, forth}, {edge.to, edge.from, back}});
    f.add_at_most_zero(Sum(forth) + back - edge.is_taken);
  }
  add_network(std::move(network), true, f);
}

void add_graph(const model::Reachable& graph, Formulation& f) {
  Network network = subgraph_of(graph, f);
  if (f.can_encode(graph.root)) {
    for (const auto& [node, is_root] : f.encoding(graph.root)) {
      if (node >= 1 && node <= std::ssize(graph.nodes)) network.roots[node - 1] = is_root;
    }
  } else {
    hide_root(network, f);
  }
  add_network(std::move(network), false, f);
}

void add_graph(const model::Rooted& graph, Formulation& f) {
  Network network = subgraph_of(graph, f);
  hide_root(network, f);
  add_network(std::move(network), false, f);
}

}  // namespace

void add_graph_rows(const model::Constraint& constraint, Formulation& f) {
  if (constraint.enforcement != model::Enforcement::always) return;
  constraint.visit<model::Connected, model::Reachable, model::Rooted>([&](const auto& graph) {
    if (f.can_afford(10 * graph.edges.size() + 4 * graph.nodes.size())) add_graph(graph, f);
  });
  const auto* dag = constraint.as<model::Acyclic>();
  if (dag == nullptr || !dag->is_directed || dag->edges.empty()) return;
  Network network = arcs_of(dag->ends, dag->edges, f);
  network.nodes.resize(std::ranges::max(dag->ends));
  f.program().acyclic_networks.push_back(std::move(network));
}

}  // namespace facet::lp
