#include "solver/flatzinc/goals.hpp"

#include "solver/model/kinds/float.hpp"
#include "solver/model/kinds/int.hpp"
#include "solver/search/branch/float_precision.hpp"

namespace facet::flatzinc {

bool is_better(const model::Objective& goal, const model::Assignment& solution,
               const model::Assignment& other) {
  const auto exceeds = [&](auto x) {
    return goal.is_maximised ? solution[x] > other[x] : solution[x] < other[x];
  };
  const auto* whole = std::get_if<model::Term>(&goal.total);
  return whole != nullptr ? exceeds(*whole) : exceeds(std::get<model::FloatTerm>(goal.total));
}

void keep_as_good(Model& model, const model::Assignment& solution) {
  const Value sign = model.objective->is_maximised ? -1 : 1;
  if (const auto* whole = std::get_if<model::Term>(&model.objective->total)) {
    return model.add(model::Linear{model.pool.keep({sign}), model.pool.keep({*whole}),
                                   model::Comparator::at_most, sign * solution[*whole]});
  }
  const auto x = std::get<model::FloatTerm>(model.objective->total);
  const model::FloatTerm limit{model::no_variable, solution[x] + sign * precision_at(solution[x])};
  model.add(model::FloatComparison{sign > 0 ? x : limit, model::Comparator::at_most,
                                   sign > 0 ? limit : x});
}

Model starting_from(Model model, const model::Assignment& solution) {
  keep_as_good(model, solution);
  model.plan.hints.clear();
  for (model::VariableIndex x = 0; x < model.variables.size(); ++x) {
    const model::Variable& variable = model.variables[x];
    if (!variable.is_introduced && variable.type <= model::Type::integer)
      model.plan.hints.push_back({model::Term::of(x), model::Term::constant(solution.integer(x))});
  }
  return model;
}

}  // namespace facet::flatzinc
