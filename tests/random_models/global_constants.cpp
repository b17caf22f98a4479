#include <algorithm>
#include <cstdlib>

#include "tests/random_models/generators.hpp"

namespace facet::random_models {
namespace {

using Arguments = std::vector<Terms>;

Number any_value(Term term, const Model& model, Dice& dice) {
  return term.is_constant ? term.number : dice.pick(model.unknowns[term.number].domain);
}

Number any_subset(const Numbers& values, Dice& dice) {
  Number set = 0;
  for (const Number value : values) set |= dice.one_in(3) ? 0 : set_of(value);
  return set;
}

void shape_table(Arguments& table, const Model& model, Dice& dice) {
  table[1].clear();
  for (int rows = dice.between(0, 20); rows > 0; --rows) {
    for (const Term x : table[0]) table[1].push_back(constant(any_value(x, model, dice)));
  }
}

void shape_automaton(Arguments& automaton, bool is_deterministic, Dice& dice) {
  const int states = dice.between(1, 4);
  const Numbers all = numbers_between(1, states);
  Terms& symbols = automaton[2];
  symbols[1].number += 3;
  automaton[1] = {constant(states)};
  automaton[3].resize(states * (symbols[1].number - symbols[0].number + 1));
  for (Term& next : automaton[3]) {
    next = constant(is_deterministic ? dice.between(0, states) : any_subset(all, dice));
  }
  automaton[4] = {constant(dice.pick(all))};
  automaton[5] = {constant(any_subset(all, dice))};
}

/// The root, and then two nodes on each level.
void shape_diagram(Arguments& diagram, Dice& dice) {
  if (diagram[0].empty()) diagram[0].push_back(constant(1));
  const int length = static_cast<int>(diagram[0].size());
  std::fill(diagram.begin() + 1, diagram.end(), Terms());
  for (int node = 1; node < 2 * length; ++node) {
    const int level = node / 2 + 1;
    diagram[1].push_back(constant(level));
    for (int edges = dice.between(1, 3); edges > 0; --edges) {
      diagram[2].push_back(constant(node));
      diagram[3].push_back(constant(any_subset(numbers_between(-3, 6), dice)));
      diagram[4].push_back(constant(level == length ? 0 : 2 * level + dice.between(0, 1)));
    }
  }
}

/// Each state sends each value to one of two edges, or to none.
void shape_cost_automaton(Arguments& automaton, Dice& dice) {
  const int states = dice.between(1, 3);
  automaton[1].clear();
  automaton[2].clear();
  for (int state = 1; state <= states; ++state) {
    const Number first = any_subset(numbers_between(-3, 6), dice);
    for (const Number label : {first, any_subset(numbers_between(-3, 6), dice) & ~first}) {
      for (const int part : {state, dice.between(1, states), dice.between(-1, 2)})
        automaton[1].push_back(constant(part));
      automaton[2].push_back(constant(label));
    }
  }
  automaton[3] = {constant(1)};
  automaton[4] = {constant(any_subset(numbers_between(1, states), dice))};
}

void shape_graph(Arguments& graph, Dice& dice) {
  const bool has_nodes = graph.size() > 2;
  if (has_nodes && graph[1].empty()) graph[1].push_back(constant(1));
  const std::size_t edge_count = graph[has_nodes ? 2 : 1].size();
  graph[0].resize(2 * edge_count);
  for (Term& end : graph[0])
    end = constant(dice.between(1, has_nodes ? static_cast<int>(graph[1].size()) : 4));
  if (graph.size() < 4) return;
  graph[3].resize(dice.one_in(4) ? 0 : edge_count);
  for (Term& weight : graph[3]) weight = constant(dice.between(-1, 3));
}

}  // namespace

void shape_constants(Constraint& call, const Model& model, Dice& dice) {
  const std::string_view name = call.meaning->name;
  if (name.starts_with("facet_table")) shape_table(call.arguments, model, dice);
  if (name.starts_with("facet_regular"))
    shape_automaton(call.arguments, name == "facet_regular", dice);
  if (name == "facet_mdd") shape_diagram(call.arguments, dice);
  if (name == "facet_cost_automaton") shape_cost_automaton(call.arguments, dice);
  if (name == "facet_connected" || name == "facet_reachable" || name == "facet_rooted" ||
      name == "facet_forest" || name == "facet_dag")
    shape_graph(call.arguments, dice);
  if (name == "facet_sorting") {
    for (Term& rank : call.arguments[1]) {
      if (dice.one_in(2))
        rank = constant(dice.between(1, static_cast<int>(call.arguments[1].size())));
    }
  }
  if (name == "facet_bin_packing_load") {
    // Their sum must fit a variable.
    for (Term& weight : call.arguments[3])
      weight.number = std::abs(weight.number) % (Number{1} << 59);
  }
  if (name.starts_with("int_lin") || name.starts_with("bool_lin")) {
    // A sum that could reach 2^126 is refused.
    for (Term& coefficient : call.arguments[0]) coefficient.number %= Number{1} << 60;
  }
}

}  // namespace facet::random_models
