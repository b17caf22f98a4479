// A table is a choice of one row, and an automaton or diagram a flow of one unit along its arcs.

#include <map>
#include <set>

#include "solver/lp/rows/rows.hpp"
#include "solver/model/int_sets.hpp"
#include "solver/model/kinds/extensional.hpp"

namespace facet::lp {
namespace {

void add_table(const model::Table& table, Formulation& f) {
  const std::size_t width = table.xs.size();
  if (width == 0 || table.cells.size() / width > f.parameters().count("lp.hidden_columns") ||
      !f.can_afford(2 * table.cells.size()))
    return;
  std::vector<std::pair<model::Values, Indicator>> tuples;
  Sum one(-1);
  for (model::Values rest = table.cells; !rest.empty(); rest = rest.subspan(width)) {
    const auto is_within = [&](model::Term x, Value cell) {
      return f.bounds(x).min <= cell && cell <= f.bounds(x).max;
    };
    if (!std::ranges::equal(table.xs, rest.first(width), is_within)) continue;
    one.add(1, tuples.emplace_back(rest.first(width), f.new_hidden_indicator()).second);
  }
  f.add_zero(one);
  for (std::size_t i = 0; i < width; ++i) {
    std::map<Value, Sum> supports;
    for (const auto& [cells, is_chosen] : tuples) supports[cells[i]].add(1, is_chosen);
    // A column of costs needs only its value.
    if (f.can_encode(table.xs[i]) &&
        (f.is_encoded(table.xs[i]) || 2 * supports.size() <= tuples.size())) {
      for (const auto& [value, is_taken] : f.encoding(table.xs[i]))
        f.add_zero(supports[value] - is_taken);
    } else {
      Sum gap = -1 * f.sum(table.xs[i]);
      for (const auto& [value, support] : supports) gap.add(value, support);
      f.add_zero(gap);
    }
  }
}

/// `targets(node, value)` lists the nodes of the next layer that the value leads to.
void add_flow(model::Terms word, Value start, auto&& targets, auto&& is_accepting, Formulation& f) {
  struct Arc {
    Value from, to;
    std::size_t choice;
  };
  std::vector<std::vector<Formulation::Choice>> choices;
  std::vector<std::vector<Arc>> layers;
  std::set<Value> nodes{start};
  std::size_t count = 0;
  for (const model::Term x : word) {
    if (!f.can_encode(x)) return;
    choices.push_back(f.encoding(x));
    std::vector<Arc>& arcs = layers.emplace_back();
    for (const Value node : std::exchange(nodes, {})) {
      for (std::size_t k = 0; k < choices.back().size(); ++k) {
        for (const Value to : targets(node, choices.back()[k].value))
          arcs.push_back({node, *nodes.insert(to).first, k});
      }
      if (count + arcs.size() > 4 * f.parameters().count("lp.hidden_columns")) return;
    }
    count += arcs.size();
  }
  if (!f.can_afford(3 * count)) return;
  std::map<Value, Sum> outflows;
  for (std::size_t i = layers.size(); i-- > 0;) {
    std::map<Value, Sum> balances = std::exchange(outflows, {});
    std::vector<Sum> by_choice(choices[i].size());
    for (const Arc arc : layers[i]) {
      if (i + 1 == layers.size() ? !is_accepting(arc.to) : !balances.contains(arc.to)) continue;
      const Indicator flow = f.new_hidden_indicator();
      outflows[arc.from].add(1, flow);
      by_choice[arc.choice].add(1, flow);
      if (i + 1 < layers.size()) balances[arc.to].add(-1, flow);
    }
    for (const auto& [node, balance] : balances) f.add_zero(balance);
    for (std::size_t k = 0; k < by_choice.size(); ++k)
      f.add_zero(by_choice[k] - choices[i][k].is_taken);
  }
}

std::vector<Value> states_in(Value next, Value /*states*/) {
  return next == 0 ? std::vector<Value>() : std::vector{next};
}

std::vector<Value> states_in(model::IntSet next, Value states) {
  std::vector<Value> all;
  for (const Range range : next) {
    for (Value state = std::max<Value>(range.min, 1); state <= std::min(range.max, states); ++state)
      all.push_back(state);
  }
  return all;
}

void add_automaton(const auto& automaton, Formulation& f) {
  const Range symbols = automaton.symbols;
  const auto targets = [&](Value state, Value symbol) {
    return symbols.contains(symbol)
               ? states_in(automaton.next[(state - 1) * symbols.size() + symbol - symbols.min],
                           automaton.states)
               : std::vector<Value>();
  };
  add_flow(
      automaton.word, automaton.start, targets,
      [&](Value state) { return model::contains(automaton.accepting, state); }, f);
}

void add_diagram(const model::Mdd& mdd, Formulation& f) {
  std::map<Value, std::vector<std::size_t>> edges_from;
  for (std::size_t e = 0; e < mdd.from.size(); ++e) edges_from[mdd.from[e]].push_back(e);
  const auto targets = [&](Value node, Value value) {
    std::vector<Value> all;
    for (const std::size_t e : edges_from[node]) {
      if (model::contains(mdd.labels[e], value)) all.push_back(mdd.to[e]);
    }
    return all;
  };
  add_flow(
      mdd.xs, 1, targets, [](Value node) { return node == 0; }, f);
}

}  // namespace

void add_extensional_rows(const model::Constraint& constraint, Formulation& f) {
  if (constraint.enforcement != model::Enforcement::always) return;
  if (const auto* k = constraint.as<model::Table>()) add_table(*k, f);
  if (const auto* k = constraint.as<model::Mdd>()) add_diagram(*k, f);
  constraint.visit<model::Regular, model::RegularNfa>([&](const auto& k) { add_automaton(k, f); });
}

}  // namespace facet::lp
