#include "solver/lp/combination.hpp"

#include <cmath>

namespace facet::lp {
namespace {

/// Leaves room for rounding in the estimate of the size, and for what cuts do with the sum.
constexpr int usable_bits = 120;

double size_of(const Row& row, double reach) {
  double norm = 0;
  for (const Entry entry : row.entries) norm += std::abs(static_cast<double>(entry.coefficient));
  return norm * reach + static_cast<double>(magnitude(row.bound) + row.tolerance) + 1;
}

/// Within 1 of it, and exact if it is whole and has up to 106 bits. A direct cast is many times
/// as slow.
Wide whole_near(Real value) {
  const auto high = static_cast<double>(value);
  return static_cast<Wide>(high) + static_cast<Wide>(static_cast<double>(value - high));
}

}  // namespace

Combination Combiner::combine(std::span<const Multiplier> multipliers, Real reach,
                              bool keeps_slacks) {
  const auto is_usable = [&](Multiplier multiplier) {
    return std::isfinite(multiplier.weight) &&
           (multiplier.weight > 0 || keeps_slacks || program_.rows[multiplier.row].is_equation());
  };
  Real size = 0;
  for (const Multiplier multiplier : multipliers) {
    if (is_usable(multiplier))
      size += magnitude(multiplier.weight) *
              size_of(program_.rows[multiplier.row], static_cast<double>(reach));
  }
  Combination combination;
  if (!std::isnormal(size)) return combination;
  combination.scale = std::ldexp(1.0L, usable_bits - 1 - std::ilogb(size));
  if (!std::isnormal(combination.scale)) return {};
  for (const Multiplier multiplier : multipliers) {
    const Wide factor =
        is_usable(multiplier) ? whole_near(multiplier.weight * combination.scale) : 0;
    if (factor == 0) continue;
    const Row& row = program_.rows[multiplier.row];
    const auto factor_size = static_cast<double>(magnitude(factor));
    for (const auto [column, coefficient] : row.entries) {
      Sum& sum = sums_[column];
      if (sum.bulk == 0) combination.terms.push_back({column, 0, 0});
      sum.coefficient += factor * coefficient;
      sum.bulk += factor_size * std::abs(static_cast<double>(coefficient));
    }
    work_ += row.entries.size();
    combination.bound +=
        factor * row.bound + (row.is_equation() ? magnitude(factor) : factor) * row.tolerance;
    if (keeps_slacks && !row.is_equation()) combination.slacks.push_back({multiplier.row, factor});
    combination.is_strict =
        combination.is_strict || (!keeps_slacks && row.sense == Row::Sense::below);
  }
  for (Combination::Term& term : combination.terms) {
    const Sum sum = std::exchange(sums_[term.column], {});
    term = {term.column, sum.coefficient, sum.bulk};
  }
  std::erase_if(combination.terms,
                [](const Combination::Term& term) { return term.coefficient == 0; });
  return combination;
}

}  // namespace facet::lp
