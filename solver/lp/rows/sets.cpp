// The Booleans that name the members of a set count toward its size.

#include <map>

#include "solver/lp/rows/rows.hpp"
#include "solver/model/int_sets.hpp"
#include "solver/model/kinds/set.hpp"

namespace facet::lp {

void add_set_rows(Formulation& f) {
  const Model& model = f.model();
  std::map<model::VariableIndex, std::map<Value, const model::Constraint*>> members;
  for (const model::Constraint& constraint : model.constraints) {
    const auto* member = constraint.as<model::SetMember>();
    if (member != nullptr && is_constant(member->x) && !is_constant(member->set))
      members[member->set.variable].emplace(member->x.amount, &constraint);
  }
  for (const model::Constraint& constraint : model.constraints) {
    const auto* size = constraint.as<model::Cardinality>();
    if (size == nullptr || constraint.enforcement != model::Enforcement::always) continue;
    const auto named = members.find(size->set.variable);
    if (named == members.end()) continue;
    const model::IntSet universe = model.variables[named->first].values();
    Sum least;
    Sum most(model::size_of(universe));
    for (const auto& [element, naming] : named->second) {
      if (!model::contains(universe, element)) continue;
      const Enforced membership = enforcement_of(*naming, f);
      least.add(1, membership.when_true);
      most.add(-1, membership.when_false);
    }
    f.add_at_most_zero(least - f.sum(size->size));
    f.add_at_most_zero(f.sum(size->size) - most);
  }
}

}  // namespace facet::lp
