#include "solver/lp/rows/real_sum.hpp"

#include <cmath>

namespace facet::lp {
namespace {

/// A longer decimal could lie in a cell by chance.
constexpr Real most_decimal_digits = 0x1p33;
/// A little more than a cell, whose reach is 16 doubles.
constexpr Real cell_precision = 0x1p-47;
/// Beyond this value of a float, its coefficient counts as the double that it is.
constexpr Real largest_covered = 0x1p20;

bool is_exact(double x) { return cell_of(x).min == cell_of(x).max; }

}  // namespace

std::optional<Real> RealSum::decimal_scale() const {
  constexpr int most_places = 18;
  Real scale = 1;
  int places = 0;
  for (const Term& term : terms_) {
    const bool has_cell = !is_exact(term.factor) || !is_exact(term.value);
    for (Real scaled = term.size() * scale;; scaled = term.size() * (scale *= 10)) {
      const Real error = magnitude(scaled - std::round(scaled));
      if (has_cell ? error <= magnitude(scaled) * cell_precision / 4 : error == 0) {
        // Zeros that an earlier term has added say nothing of this one.
        Real digits = magnitude(std::round(scaled));
        while (digits > most_decimal_digits && std::fmod(digits, 10) == 0) digits /= 10;
        if (has_cell && digits > most_decimal_digits) return std::nullopt;
        break;
      }
      if (++places > most_places) return std::nullopt;
    }
  }
  const auto fits = [&](const Term& term) { return magnitude(term.size()) * scale < 0x1p47; };
  return std::ranges::all_of(terms_, fits) ? std::optional(scale) : std::nullopt;
}

std::optional<Row> RealSum::as_row(Row::Sense sense, int sign) const {
  Real largest = 0;
  for (const Term& term : terms_) {
    if (!(magnitude(term.size()) < 1e100)) return std::nullopt;
    if (term.column) largest = std::max(largest, magnitude(term.size()));
  }
  if (largest == 0) return Row();
  const std::optional<Real> decimal = decimal_scale();
  const Real scale = decimal.value_or(std::ldexp(1.0L, 56 - std::ilogb(largest)));
  const Program& program = formulation_->program();
  Sum sum;
  Real tolerance = 0;
  for (const Term& term : terms_) {
    const Real exact = sign * term.size() * scale;
    if (magnitude(exact) > 0x1p90) return std::nullopt;
    const Real rounded = std::round(exact);
    term.column ? sum.add(static_cast<Wide>(rounded), *term.column)
                : sum.add(static_cast<Wide>(rounded));
    if (decimal) continue;
    const Interval range = term.column ? program.box[*term.column] : Interval{1, 1};
    Real reach = std::max(-range.min, range.max);
    if (term.column && !program.columns[*term.column].is_whole) {
      // A coefficient that rounding has changed by more than its cell would make this another row.
      if (reach > largest_covered && magnitude(exact - rounded) > magnitude(exact) * cell_precision)
        return std::nullopt;
      reach = std::min(reach, largest_covered);
    }
    const Real error =
        magnitude(exact - rounded) +
        (is_exact(term.factor) && is_exact(term.value) ? 0 : magnitude(exact) * cell_precision);
    if (error > 0) tolerance += error * reach;
  }
  std::optional<Row> row = tolerance < 0x1p90 ? sum.as_row(sense) : std::nullopt;
  if (row) row->tolerance = static_cast<Wide>(std::ceil(tolerance));
  return row;
}

}  // namespace facet::lp
