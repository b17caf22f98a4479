#include "solver/model/kinds/graph.hpp"

#include <map>
#include "solver/model/values.hpp"
#include "solver/support/disjoint_sets.hpp"

namespace facet::model {
namespace {

/// Whether the nodes that are not their own successors number at least `fewest`, and form a cycle.
bool is_cycle(Values next, Value first, Value fewest) {
  Value length = 0;
  Value start = 0;
  for (Value i = 0; i < std::ssize(next); ++i) {
    if (!has_index(next, next[i] - first)) return false;
    if (next[i] - first != i && length++ == 0) start = i;
  }
  Value node = start;
  for (Value step = 1; step <= length; ++step) {
    node = next[node] - first;
    if ((node == start) != (step == length)) return false;
  }
  return length >= fewest;
}

/// The heads of the chosen edges, by tail.
std::multimap<Value, Value> chosen_arcs(Values ends, Values edges, bool is_directed) {
  std::multimap<Value, Value> arcs;
  for (std::size_t e = 0; e < edges.size(); ++e) {
    if (edges[e] == 1) arcs.emplace(ends[e], ends[edges.size() + e]);
    if (edges[e] == 1 && !is_directed) arcs.emplace(ends[edges.size() + e], ends[e]);
  }
  return arcs;
}

bool reaches_just(Values nodes, Value root, std::multimap<Value, Value> arcs) {
  if (!has_index(nodes, root - 1)) return false;
  std::vector<Value> reached(nodes.size());
  for (std::vector<Value> pending{root}; !pending.empty();) {
    const Value node = pending.back();
    pending.pop_back();
    reached[node - 1] = 1;
    while (const auto arc = arcs.extract(node)) pending.push_back(arc.mapped());
  }
  return arcs.empty() && std::ranges::equal(reached, nodes);
}

Wide weight_of(Values edges, Values weights) {
  Wide total = 0;
  for (std::size_t e = 0; e < weights.size(); ++e) total += edges[e] == 1 ? weights[e] : 0;
  return total;
}

}  // namespace

bool Subcircuit::holds(Values successors, Value first) { return is_cycle(successors, first, 0); }

bool Circuit::holds(Values successors, Value first) {
  return is_cycle(successors, first, std::ssize(successors));
}

bool Connected::holds(Values ends, Values nodes, Values edges, Values weights, Value limit) {
  const Value first = std::ranges::find(nodes, 1) - nodes.begin() + 1;
  return reaches_just(nodes, first, chosen_arcs(ends, edges, false)) &&
         weight_of(edges, weights) <= limit;
}

bool Reachable::holds(Values ends, Values nodes, Values edges, Values weights, Value limit,
                      Value root) {
  return reaches_just(nodes, root, chosen_arcs(ends, edges, true)) &&
         weight_of(edges, weights) <= limit;
}

bool Rooted::holds(Values ends, Values nodes, Values edges) {
  for (Value root = 1; root <= std::ssize(nodes); ++root) {
    if (nodes[root - 1] == 1 && Reachable::holds(ends, nodes, edges, {}, 0, root)) return true;
  }
  return false;
}

bool Acyclic::holds(Values ends, Values edges, bool is_directed) {
  if (edges.empty()) return true;
  std::multimap<Value, Value> arcs = chosen_arcs(ends, edges, true);
  const std::size_t count = std::ranges::max(ends) + 1;
  if (!is_directed) {
    DisjointSets trees(count);
    for (const auto& [tail, head] : arcs) {
      if (trees.of(tail) == trees.of(head)) return false;
      trees.join(tail, head);
    }
    return true;
  }
  std::vector<Value> entering(count);
  for (const auto& [tail, head] : arcs) ++entering[head];
  std::vector<Value> sources;
  for (Value node = 1; node < std::ssize(entering); ++node) {
    if (entering[node] == 0) sources.push_back(node);
  }
  for (std::size_t i = 0; i < sources.size(); ++i) {
    while (const auto arc = arcs.extract(sources[i])) {
      if (--entering[arc.mapped()] == 0) sources.push_back(arc.mapped());
    }
  }
  return arcs.empty();
}

}  // namespace facet::model
