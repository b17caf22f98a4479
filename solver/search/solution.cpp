#include "solver/search/solution.hpp"

#include <algorithm>

namespace facet {

Solution Solution::held_by(const Store& store, std::uint32_t count) {
  Solution solution;
  solution.values.reserve(count);
  for (std::uint32_t i = 0; i < count; ++i) {
    const Variable& x = store.variable(VariableId{i});
    solution.values.push_back(x.min);
    if (x.is_set_half()) solution.set_halves[x.id] = to_vector(DomainRanges(x));
  }
  return solution;
}

Solution Solution::completing(const model::Assignment& values, post::Variables& variables,
                              std::uint32_t count) {
  Store& store = variables.store();
  const std::vector<model::Variable>& all = variables.model().variables;
  const bool explains = store.wants_explanations();
  store.set_explaining(false);
  store.push_level();
  bool consistent = true;
  for (model::VariableIndex x = 0; x < all.size() && consistent; ++x) {
    if (all[x].is_removed || all[x].type == model::Type::floating) continue;
    if (all[x].type != model::Type::set) {
      consistent = store.decide({variables[x].id, Relation::equal, values.integer(x)});
      continue;
    }
    for (const Atom atom : variables.atoms_for(
             {model::SetTerm{x}, model::SetTerm{model::no_variable, values.elements(x)}},
             store.parameters().count("search.hint_elements")))
      consistent = consistent && store.decide(atom);
  }
  if (consistent) store.propagate();
  Solution solution = held_by(store, count);
  store.backtrack_to(0);
  store.set_explaining(explains);
  for (model::VariableIndex x = 0; x < all.size(); ++x) {
    if (!all[x].is_removed && all[x].type <= model::Type::integer)
      solution.values[index_of(variables[x].id)] = values.integer(x);
  }
  return solution;
}

bool Solution::holds(Atom atom) const {
  const Value value = value_of(atom.variable);
  if (atom.relation == Relation::at_least) return value >= atom.value;
  if (atom.relation == Relation::at_most) return value <= atom.value;
  bool is_present = value == atom.value;
  if (const auto half = set_halves.find(atom.variable); half != set_halves.end()) {
    const auto run = std::ranges::lower_bound(half->second, atom.value, {}, &Range::max);
    is_present = run != half->second.end() && run->min <= atom.value;
  }
  return is_present == (atom.relation == Relation::equal);
}

}  // namespace facet
