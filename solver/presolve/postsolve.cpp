#include "solver/presolve/postsolve.hpp"

#include "solver/model/kinds/int.hpp"

namespace facet::presolve {
namespace {

Value root_of(const model::Linear& equation, model::VariableIndex x,
              const model::Assignment& solution) {
  Wide slope = 0;
  Wide rest = equation.bound;
  for (std::size_t i = 0; i < equation.terms.size(); ++i) {
    const model::Term term = equation.terms[i];
    if (term.variable == x) slope += Wide{equation.coefficients[i]} * term.factor;
    rest -= Wide{equation.coefficients[i]} * (term.variable == x ? term.amount : solution[term]);
  }
  return static_cast<Value>(rest / slope);
}

Value value_of(const model::Constraint* constraint, model::VariableIndex x,
               const model::Assignment& solution) {
  if (const auto* product = constraint->as<model::Product>())
    return solution[product->x] * solution[product->y];
  model::Constraint definition = *constraint;
  if (definition.enforcement == model::Enforcement::always)
    return root_of(*definition.as<model::Linear>(), x, solution);
  const model::Literal b = std::exchange(definition.literal, model::Literal::constant(true));
  model::Evaluator evaluate(solution);
  return definition.is_satisfied(evaluate) == b.holds_at(1) ? 1 : 0;
}

Value value_of(model::Operand auto definition, model::VariableIndex /*x*/,
               const model::Assignment& solution) {
  return solution[definition];
}

}  // namespace

void Postsolve::restore(model::Assignment& solution) const {
  for (auto step = steps_.rbegin(); step != steps_.rend(); ++step) {
    const auto evaluate = [&](auto definition) {
      return value_of(definition, step->variable, solution);
    };
    solution.set_integer(step->variable, std::visit(evaluate, step->definition));
  }
}

}  // namespace facet::presolve
