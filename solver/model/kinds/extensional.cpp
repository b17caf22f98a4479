#include "solver/model/kinds/extensional.hpp"

#include <map>

#include "solver/model/int_sets.hpp"
#include "solver/model/values.hpp"

namespace facet::model {
namespace {

std::size_t transition(Value state, Range symbols, Value symbol) {
  return (state - 1) * symbols.size() + (symbol - symbols.min);
}

}  // namespace

bool Table::holds(Values xs, Values cells) {
  if (xs.empty()) return true;
  for (; cells.size() >= xs.size(); cells = cells.subspan(xs.size())) {
    if (std::ranges::equal(xs, cells.first(xs.size()))) return true;
  }
  return false;
}

bool Regular::holds(Values word, Value /*states*/, Range symbols, Values next, Value start,
                    IntSet accepting) {
  Value state = start;
  for (const Value symbol : word) {
    if (!symbols.contains(symbol)) return false;
    state = next[transition(state, symbols, symbol)];
    if (state == 0) return false;
  }
  return contains(accepting, state);
}

bool RegularNfa::holds(Values word, Value states, Range symbols, IntSets next, Value start,
                       IntSet accepting) {
  std::vector<Value> reached{start};
  for (const Value symbol : word) {
    if (!symbols.contains(symbol)) return false;
    std::vector<Value> successors;
    for (const Value state : reached) {
      for (const Range targets : next[transition(state, symbols, symbol)]) {
        const auto [min, max] = overlap(targets, {1, states});
        for (Value target = min; target <= max; ++target) successors.push_back(target);
      }
    }
    reached = distinct(successors);
  }
  return std::ranges::any_of(reached, [&](Value state) { return contains(accepting, state); });
}

bool Mdd::holds(Values xs, Values levels, Values from, IntSets labels, Values to) {
  std::multimap<Value, Value> open_edges;
  for (std::size_t e = 0; e < from.size(); ++e) {
    if (contains(labels[e], xs[levels[from[e] - 1] - 1])) open_edges.emplace(from[e], to[e]);
  }
  for (std::vector<Value> reached{1}; !reached.empty();) {
    const Value node = reached.back();
    if (node == 0) return true;
    reached.pop_back();
    while (const auto edge = open_edges.extract(node)) reached.push_back(edge.mapped());
  }
  return false;
}

bool CostAutomaton::holds(Values word, Values edges, IntSets labels, Value start, IntSet accepting,
                          Value total) {
  Value state = start;
  Wide cost = 0;
  for (const Value symbol : word) {
    std::size_t e = 0;
    while (e < labels.size() && !(edges[3 * e] == state && contains(labels[e], symbol))) ++e;
    if (e == labels.size()) return false;
    state = edges[3 * e + 1];
    cost += edges[3 * e + 2];
  }
  return contains(accepting, state) && cost == total;
}

}  // namespace facet::model
