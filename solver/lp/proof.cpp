#include "solver/lp/proof.hpp"

namespace facet::lp {
namespace {

constexpr Real vast = 0x1p30;
constexpr Real coefficient_precision = 0x1p-46;

}  // namespace

Proof::Proof(const Combination& combination, const Program& program, const Box& box)
    : bound_(static_cast<Real>(combination.bound)), is_strict_(combination.is_strict) {
  terms_.reserve(combination.terms.size());
  for (const auto& [column, exact, bulk] : combination.terms) {
    const auto coefficient = static_cast<Real>(exact);
    const bool is_noise = magnitude(coefficient) <= coefficient_precision * bulk &&
                          !program.columns[column].is_whole &&
                          magnitude(coefficient > 0 ? box[column].min : box[column].max) > vast;
    if (!is_noise) terms_.push_back({column, coefficient});
  }
}

bool Proof::refutes(const Box& box) const {
  const Real least = excess([&](const Term& term) { return box[term.column]; });
  return is_strict_ ? least >= 0 : least > 0;
}

std::size_t Proof::largest_term(const Box& box) const {
  std::size_t largest = 0;
  Real largest_size = -1;
  for (std::size_t i = 0; i < terms_.size(); ++i) {
    const Real size = magnitude(least_of(terms_[i].coefficient, box[terms_[i].column]));
    if (size > largest_size) largest = i;
    largest_size = std::max(largest_size, size);
  }
  return largest;
}

Real Proof::room_for(std::size_t place, const Box& box) const {
  return -excess([&](const Term& term) {
    return &term == &terms_[place] ? Interval{0, 0} : box[term.column];
  });
}

Real Proof::room_above(Real least, Real room) {
  LowerBound negated;
  negated.add(-least);
  negated.add(-room);
  return -negated.value();
}

Real Proof::bound_on(ColumnIndex column, int sign, const Box& box) const {
  for (std::size_t i = 0; i < terms_.size(); ++i) {
    const Real coefficient = sign * terms_[i].coefficient;
    if (terms_[i].column == column && coefficient < 0)
      return nudged_down(room_for(i, box) / coefficient);
  }
  return -infinity;
}

}  // namespace facet::lp
