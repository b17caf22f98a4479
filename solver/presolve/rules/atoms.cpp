// Replaces a Boolean that only names an atom for clauses by that atom: with b ↔ [x ≤ 3], the clause
// b ∨ c becomes [x ≤ 3] ∨ c. The same goes for b → [x ≤ 3], if nothing could want b false.

#include <unordered_map>

#include "solver/model/int_sets.hpp"
#include "solver/model/kinds/bool.hpp"
#include "solver/presolve/rules.hpp"
#include "solver/presolve/substitution.hpp"

namespace facet::presolve {
namespace {

using model::Constraint;
using model::VariableIndex;

/// How the Model uses each Boolean.
class BooleanUses {
 public:
  explicit BooleanUses(const Model& model) : uses_(model.variables.size()) {
    const auto add_as_variable = [this](const auto& field) {
      variable_scan_.read(field, [this](VariableIndex x) { uses_[x].needs_variable = true; });
    };
    for_each_plan_field(model.plan, add_as_variable);
    for_each_result_field(model, add_as_variable);
    for (const Constraint& constraint : model.constraints) {
      const bool is_first_condition =
          constraint.is<model::Condition>() && !is_constant(constraint.literal) &&
          !std::exchange(uses_[constraint.literal.variable].has_condition, true);
      if (!is_first_condition) add_as_variable(constraint.literal);
      const bool is_junction =
          constraint.visit<model::Clause, model::Conjunction>([&](const auto& junction) {
            this->add_in_junction(junction.literals,
                                  constraint.enforcement == model::Enforcement::equivalent);
          });
      if (!is_junction) constraint.for_each_field(add_as_variable);
    }
  }

  bool needs_variable(VariableIndex b) const { return uses_[b].needs_variable; }
  bool may_be_wanted(model::Literal b) const {
    return uses_[b.variable].is_wanted[b.holds_at(1) ? 1 : 0];
  }

 private:
  struct Use {
    bool needs_variable = false;
    bool has_condition = false;
    std::array<bool, 2> is_wanted = {};  ///< By truth value.
  };

  void add_in_junction(model::Literals literals, bool in_both_senses) {
    junction_scans_[in_both_senses ? 1 : 0].of(literals, [&] {
      for (const model::Literal b : literals) {
        if (is_constant(b)) continue;
        for (const Value truth : {0, 1}) {
          if (in_both_senses || b.holds_at(truth)) uses_[b.variable].is_wanted[truth] = true;
        }
      }
      return true;
    });
  }

  std::vector<Use> uses_;
  model::VariableScan variable_scan_;
  std::array<model::ListMemo<bool>, 2> junction_scans_;
};

bool gives_way(const Model& model, const BooleanUses& uses, const Constraint& constraint,
               model::Literal atom) {
  const model::Literal b = constraint.literal;
  if (is_constant(b) || model.is_boolean(atom.variable) || uses.needs_variable(b.variable))
    return false;
  const model::Variable& boolean = model.variables[b.variable];
  return !boolean.is_shown && model::covers(boolean.values(), {0, 1}) &&
         (constraint.enforcement == model::Enforcement::equivalent || !uses.may_be_wanted(!b));
}

struct AsAtoms {
  model::Term operator()(model::Term x) const { return x; }
  model::Literal operator()(model::Literal b) const {
    return b.holds_at(1) ? atoms.at(b.variable) : !atoms.at(b.variable);
  }

  std::unordered_map<VariableIndex, model::Literal> atoms;
};

}  // namespace

void substitute_atoms(Workspace& work) {
  Model& model = work.model;
  if (std::ranges::none_of(model.constraints, &Constraint::is<model::Condition>)) return;
  const BooleanUses uses(model);
  AsAtoms replace;
  for (std::size_t i = 0; i < model.constraints.size(); ++i) {
    const Constraint& constraint = model.constraints[i];
    const auto* condition = constraint.as<model::Condition>();
    if (condition == nullptr || !gives_way(model, uses, constraint, condition->atom)) continue;
    const VariableIndex b = constraint.literal.variable;
    const model::Literal atom = constraint.literal.holds_at(1) ? condition->atom : !condition->atom;
    replace.atoms.emplace(b, atom);
    work.remove(b, atom);
    work.drop(i);
  }
  if (!replace.atoms.empty()) Substitution(work, std::cref(replace)).apply();
}

}  // namespace facet::presolve
