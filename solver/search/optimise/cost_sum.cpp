#include "solver/search/optimise/cost_sum.hpp"
#include "solver/view/domain_operations.hpp"

namespace facet {

/// The Model's sum is that of the total, factor · variable + amount.
CostSum cost_sum(const post::Variables& variables, const Objective& objective) {
  const model::Objective& stated = *variables.model().objective;
  const auto* total = std::get_if<model::Term>(&stated.total);
  if (total == nullptr || is_constant(*total)) return {};
  const Value divisor = objective.is_maximised ? -total->factor : total->factor;
  CostSum cost;
  Wide constant = -total->amount;
  Wide reach = 0;
  for (std::size_t i = 0; i < stated.terms.size(); ++i) {
    const model::Term term = stated.terms[i];
    constant += Wide{stated.coefficients[i]} * term.amount;
    if (is_constant(term)) continue;
    const Wide weight = Wide{stated.coefficients[i]} * term.factor;
    const IntVar x(variables[term.variable]);
    reach += magnitude(weight) * largest_magnitude(x);
    if (weight % divisor != 0 || reach >= largest_value / 4) return {};
    cost.terms.push_back({static_cast<Value>(weight / divisor), x});
  }
  if (constant % divisor != 0 || reach + magnitude(constant) >= largest_value / 4) return {};
  cost.constant = static_cast<Value>(constant / divisor);
  return cost;
}

}  // namespace facet
