#include "solver/presolve/reopen.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "solver/model/kinds/bool.hpp"
#include "solver/model/kinds/int.hpp"

namespace facet::presolve {
namespace {

model::Linear atom_as_sum(model::Literal atom, model::Pool& pool) {
  using enum model::Comparator;
  const Value sign = atom.relation == Relation::at_least ? -1 : 1;
  const model::Comparator op = atom.relation < Relation::equal    ? at_most
                               : atom.relation == Relation::equal ? equal
                                                                  : not_equal;
  return {pool.keep({sign}), pool.keep({model::Term::of(atom.variable)}), op, sign * atom.value};
}

}  // namespace

void reopen(Model& model) {
  static constexpr Range truths{0, 1};
  std::map<std::tuple<model::VariableIndex, Relation, Value>, model::VariableIndex> booleans;
  std::vector<model::Constraint> links;
  const auto is_on_boolean = [&](model::Literal b) {
    return is_constant(b) || model.is_boolean(b.variable);
  };
  const auto named = [&](model::Literal atom) {
    if (is_on_boolean(atom)) return atom;
    const auto [entry, is_new] =
        booleans.try_emplace({atom.variable, atom.relation, atom.value}, model.variables.size());
    const model::Literal b = model::Literal::of(entry->second);
    if (!is_new) return b;
    model.variables.push_back(
        {.domain = model::IntSet(&truths, 1), .type = model::Type::boolean, .is_introduced = true});
    model::Constraint& link = links.emplace_back();
    link.state(atom_as_sum(atom, model.pool), model.pool);
    link.literal = b;
    link.enforcement = model::Enforcement::equivalent;
    return b;
  };
  for (model::Constraint& constraint : model.constraints) {
    if (const auto* condition = constraint.as<model::Condition>())
      constraint.state(atom_as_sum(condition->atom, model.pool), model.pool);
    constraint.visit<model::Clause, model::Conjunction>([&]<class K>(const K& junction) {
      if (!std::ranges::all_of(junction.literals, is_on_boolean))
        constraint.state(K{model.pool.map(junction.literals, named)}, model.pool);
    });
  }
  model.constraints.insert(model.constraints.end(), links.begin(), links.end());
  if (model.objective) model.objective = {model.objective->is_maximised, model.objective->total};
}

}  // namespace facet::presolve
