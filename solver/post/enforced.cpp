#include "solver/post/enforced.hpp"

#include <memory>
#include <utility>

#include "solver/model/renumbering.hpp"
#include "solver/post/constraints.hpp"
#include "solver/post/negations.hpp"
#include "solver/propagator/enforced/guard.hpp"
#include "solver/propagator/enforced/meaning.hpp"
#include "solver/propagator/set/variable.hpp"

namespace facet::post {

/// A guard propagates the constraint, and another its negation, if that is cheap. The meaning has
/// the last word on both.
void Enforcer::post(const model::Constraint& constraint) {
  const Model& whole = variables_.model();
  const auto excerpt = std::make_shared<Model>();
  excerpt->origins = whole.origins;
  model::Constraint& plain = excerpt->constraints.emplace_back(constraint);
  plain.enforcement = model::Enforcement::always;
  plain.literal = model::Literal::constant(true);
  std::vector<model::VariableIndex> originals;
  indices_.resize(whole.variables.size(), model::no_variable);
  plain.edit_fields(excerpt->pool, model::Renumbering(whole, *excerpt, originals, indices_));

  // This goes first, as posting checks the arguments.
  const auto b = variables_.as<Literal>(constraint.literal);
  guard(b, *excerpt, originals);
  if (constraint.enforcement == model::Enforcement::equivalent) {
    Model negation = *excerpt;
    if (negate(negation, variables_.store().parameters())) guard(negated(b), negation, originals);
  }

  std::vector<IntOrSet> operands;
  for (const model::VariableIndex x : originals) {
    whole.variables[x].type == model::Type::set
        ? operands.emplace_back(set_variable_at(variables_.store(), variables_[x]))
        : operands.emplace_back(IntVar(variables_[x]));
  }
  post_meaning(poster_for(constraint, variables_), operands,
               [excerpt](const model::Assignment& values) {
                 model::Evaluator evaluate(values);
                 return excerpt->constraints.front().is_satisfied(evaluate);
               });
}

void Enforcer::guard(Literal b, const Model& excerpt,
                     const std::vector<model::VariableIndex>& originals) {
  Store& outer = variables_.store();
  auto inner = std::make_unique<Store>(outer.parameters());
  Variables copies(excerpt, *inner);
  post_constraints(copies);
  std::vector<Twins> twins;
  for (model::VariableIndex i = 0; i < originals.size(); ++i) {
    // A set is two halves and a cardinality.
    const std::uint32_t count = excerpt.variables[i].type == model::Type::set ? 3 : 1;
    for (std::uint32_t k = 0; k < count; ++k) {
      twins.push_back({&outer.variable(VariableId{index_of(variables_[originals[i]].id) + k}),
                       &inner->variable(VariableId{index_of(copies[i].id) + k})});
    }
  }
  post_guard(outer, b, std::move(inner), std::move(twins));
}

}  // namespace facet::post
