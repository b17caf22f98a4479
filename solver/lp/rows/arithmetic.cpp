// Sums, minima and absolute values of integers.

#include <cmath>

#include "solver/lp/rows/rows.hpp"
#include "solver/model/kinds/int.hpp"

namespace facet::lp {
namespace {

void add_linear(const model::Linear& linear, Enforced enforced, Formulation& f) {
  if (linear.op == model::Comparator::not_equal) std::swap(enforced.when_true, enforced.when_false);
  if (enforced.when_true.sign == 0 && enforced.when_true.constant == 0 &&
      linear.op != model::Comparator::at_most)
    return;
  Sum excess(-Wide{linear.bound});
  for (std::size_t i = 0; i < linear.terms.size(); ++i)
    excess.add(linear.coefficients[i], f.sum(linear.terms[i]));
  if (linear.op != model::Comparator::at_most && enforced.is_plain()) return f.add_zero(excess);
  f.add_at_most_zero_if(enforced.when_true, excess);
  linear.op == model::Comparator::at_most
      ? f.add_at_most_zero_if(enforced.when_false, Sum(1) - excess)
      : f.add_at_most_zero_if(enforced.when_true, -1 * excess);
}

/// sign · y is the least of sign · x.
void add_extreme(model::Terms xs, model::Term y, int sign, Formulation& f) {
  const Sum least = sign * f.sum(y);
  Real top = -infinity;
  for (const model::Term x : xs) top = std::max(top, sign > 0 ? f.bounds(x).max : -f.bounds(x).min);
  // It falls short of the top by no more than all of them do together.
  const bool has_top = std::isfinite(top);
  Sum shortfall = Sum(has_top ? static_cast<Wide>(top) : 0) - least;
  for (const model::Term x : xs) {
    f.add_at_most_zero(least - sign * f.sum(x), xs.size() > 2);
    if (has_top) shortfall.add(sign, f.sum(x)).add(-static_cast<Wide>(top));
  }
  if (has_top) f.add_at_most_zero(shortfall, true);
}

/// y = |ahead − behind|
void add_distance(model::Term ahead, model::Term behind, model::Term result, Formulation& f) {
  const Sum x = f.sum(ahead) - f.sum(behind);
  const Sum y = f.sum(result);
  for (const int sign : {1, -1}) f.add_at_most_zero(sign * x - y);
  const Interval range{f.bounds(ahead).min - f.bounds(behind).max,
                       f.bounds(ahead).max - f.bounds(behind).min};
  if (range.max - range.min > 0x1p40) return;
  const auto low = static_cast<Wide>(range.min);
  const auto high = static_cast<Wide>(range.max);
  // The chord between the ends.
  f.add_at_most_zero((high - low) * (y - Sum(magnitude(low))) -
                         (magnitude(high) - magnitude(low)) * (x - Sum(low)),
                     true);
}

/// x = q · divisor + r, where neither is negative.
void add_division(model::Term x, model::Term divisor, model::Term result, bool is_quotient,
                  Formulation& f) {
  const Interval range = f.bounds(x);
  if (!is_constant(divisor) || divisor.amount <= 0 || range.min < 0) return;
  const Sum rest = is_quotient ? f.sum(x) - divisor.amount * f.sum(result) : f.sum(result);
  f.add_at_most_zero(-1 * rest, true);
  f.add_at_most_zero(is_quotient ? rest - Sum(divisor.amount - 1) : rest - f.sum(x), true);
}

}  // namespace

void add_arithmetic_rows(const model::Constraint& constraint, Formulation& f) {
  if (const auto* linear = constraint.as<model::Linear>())
    return add_linear(*linear, enforcement_of(constraint, f), f);
  if (constraint.enforcement != model::Enforcement::always) return;
  if (const auto* k = constraint.as<model::Minimum>()) add_extreme(k->xs, k->result, 1, f);
  if (const auto* k = constraint.as<model::Maximum>()) add_extreme(k->xs, k->result, -1, f);
  if (const auto* k = constraint.as<model::Absolute>()) add_distance(k->x, {}, k->y, f);
  if (const auto* k = constraint.as<model::Distance>()) add_distance(k->x, k->y, k->z, f);
  if (const auto* k = constraint.as<model::Quotient>()) add_division(k->x, k->y, k->z, true, f);
  if (const auto* k = constraint.as<model::Remainder>()) add_division(k->x, k->y, k->z, false, f);
}

}  // namespace facet::lp
