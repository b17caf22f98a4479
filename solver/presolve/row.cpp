#include "solver/presolve/row.hpp"

#include <algorithm>
#include <numeric>

namespace facet::presolve {

using model::Comparator;

void Row::mirror() {
  for (Summand& summand : summands) summand.coefficient = -summand.coefficient;
  bound = -bound;
  activity = {-activity.max, -activity.min};
}

void Row::negate() {
  if (op == Comparator::at_most) {
    mirror();
    --bound;
  } else {
    op = op == Comparator::equal ? Comparator::not_equal : Comparator::equal;
  }
}

model::Literal Row::atom() const {
  const auto [sign, x] = summands.front();
  if (op == Comparator::at_most)
    return {x, sign > 0 ? Relation::at_most : Relation::at_least, sign * bound};
  return {x, op == Comparator::equal ? Relation::equal : Relation::not_equal, sign * bound};
}

Row* RowReader::read(const model::Constraint& constraint) {
  const auto* linear = constraint.as<model::Linear>();
  if (linear == nullptr || !collect(*linear)) return nullptr;
  Wide reach = 0;
  for (const auto [a, x] : row_.summands) {
    const auto [min, max] = model_.variables[x].bounds();
    reach += Wide{magnitude(a)} * std::max(-min, max);
    if (reach > largest_tame) return nullptr;
    row_.activity.min += a * (a > 0 ? min : max);
    row_.activity.max += a * (a > 0 ? max : min);
  }
  return &row_;
}

bool RowReader::collect(const model::Linear& linear) {
  effort_.spend(linear.terms.size() + 2);
  row_.summands.clear();
  row_.op = linear.op;
  row_.activity = {0, 0};
  Wide bound = linear.bound;
  Wide weight = 0;
  for (std::size_t i = 0; i < linear.terms.size(); ++i) {
    const model::Term x = linear.terms[i];
    const Wide a = Wide{linear.coefficients[i]} * x.factor;
    weight += magnitude(a);
    bound -= Wide{linear.coefficients[i]} * x.amount;
    if (weight > largest_tame || magnitude(bound) > largest_tame) return false;
    if (a == 0) continue;
    if (const Range range = model_.variables[x.variable].bounds(); range.min == range.max) {
      bound -= a * range.min;
    } else {
      row_.summands.push_back({static_cast<Value>(a), x.variable});
    }
  }
  if (magnitude(bound) > largest_tame) return false;
  row_.bound = static_cast<Value>(bound);
  merge_repeats();
  divide_by_common_factor();
  return true;
}

void RowReader::merge_repeats() {
  std::vector<Summand>& summands = row_.summands;
  const auto is_out_of_order = [](Summand a, Summand b) { return a.variable >= b.variable; };
  if (std::ranges::adjacent_find(summands, is_out_of_order) == summands.end()) return;
  effort_.spend(summands.size());
  std::ranges::sort(summands, {}, &Summand::variable);
  for (std::size_t i = 1; i < summands.size(); ++i) {
    if (summands[i].variable == summands[i - 1].variable)
      summands[i].coefficient += std::exchange(summands[i - 1].coefficient, 0);
  }
  std::erase_if(summands, [](Summand summand) { return summand.coefficient == 0; });
}

void RowReader::divide_by_common_factor() {
  Value common = 0;
  for (const Summand summand : row_.summands) {
    common = magnitude(summand.coefficient) == 1 ? 1 : std::gcd(common, summand.coefficient);
    if (common == 1) return;
  }
  if (common == 0) return;
  if (row_.op != Comparator::at_most && row_.bound % common != 0) {
    row_.summands.clear();
    row_.bound = 1;
    return;
  }
  for (Summand& summand : row_.summands) summand.coefficient /= common;
  row_.bound = floor_div(row_.bound, common);
}

model::Linear as_linear(const Row& row, model::Pool& pool) {
  return {pool.map(row.summands, [](Summand summand) { return summand.coefficient; }),
          pool.map(row.summands, [](Summand summand) { return model::Term::of(summand.variable); }),
          row.op, row.bound};
}

}  // namespace facet::presolve
