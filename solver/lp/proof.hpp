#pragma once

#include <cmath>
#include <vector>

#include "solver/lp/combination.hpp"

namespace facet::lp {

/// A sum of reals that knows how far rounding can have taken it. It may be -∞.
class LowerBound {
 public:
  /// The term may itself be a few roundings out.
  void add(Real term) {
    sum_ += term;
    bulk_ += magnitude(term);
    ++count_;
  }
  Real value() const { return sum_ - bulk_ * (count_ + 8) * std::numeric_limits<Real>::epsilon(); }

 private:
  Real sum_ = 0;
  Real bulk_ = 0;
  Real count_ = 0;
};

inline Real least_of(Real coefficient, Interval bounds) {
  return coefficient * (coefficient > 0 ? bounds.min : bounds.max);
}

/// An exact sum of rows, Σ terms ≤ bound, in the form in which it is held against bounds. With the
/// duals for weights, it bounds the objective and fixes columns by their reduced costs. With a
/// Farkas ray, no point of the box meets it. Source: Neumaier and Shcherbina, "Safe Bounds in
/// Linear and Mixed-Integer Linear Programming".
class Proof {
 public:
  struct Term {
    ColumnIndex column;
    Real coefficient;
  };

  /// A float that the box leaves vast has no term if its coefficients cancel to within their own
  /// precision, as docs/floats.md says.
  Proof(const Combination& combination, const Program& program, const Box& box);

  const std::vector<Term>& terms() const { return terms_; }

  /// By at least how much the sum exceeds its bound, where `bounds_of(term)` limits each column.
  Real excess(auto&& bounds_of) const {
    LowerBound sum;
    sum.add(-bound_);
    for (const Term& term : terms_) sum.add(least_of(term.coefficient, bounds_of(term)));
    return sum.value();
  }
  bool refutes(const Box& box) const;

  /// Calls `use(place, most)` for terms that can be at most `most`, which is less than the box
  /// allows. It stops if that returns false, and says whether it did not.
  bool cap_terms(const Box& box, auto&& use) const {
    // The objective's own term is often so large that it would drown the others.
    const std::size_t largest = largest_term(box);
    const Real all_room = -excess([&](const Term& term) { return box[term.column]; });
    for (std::size_t i = 0; i < terms_.size(); ++i) {
      const auto [column, coefficient] = terms_[i];
      if (i != largest &&
          !(magnitude(coefficient) * (box[column].max - box[column].min) > all_room))
        continue;
      const Real most = i == largest ? room_for(i, box)
                                     : room_above(least_of(coefficient, box[column]), all_room);
      if (most < -least_of(-coefficient, box[column]) && !use(i, most)) return false;
    }
    return true;
  }

  /// What it shows of the column: a lower bound if `sign` is 1, and minus an upper bound if -1.
  Real bound_on(ColumnIndex column, int sign, const Box& box) const;

 private:
  std::size_t largest_term(const Box& box) const;
  Real room_for(std::size_t place, const Box& box) const;
  static Real room_above(Real least, Real room);

  std::vector<Term> terms_;
  Real bound_;
  bool is_strict_;
};

/// A number that is at most, or at least, the exact quotient of which this is the rounded one.
inline Real nudged_down(Real x) {
  return x - magnitude(x) * 4 * std::numeric_limits<Real>::epsilon();
}
inline Real nudged_up(Real x) { return -nudged_down(-x); }

}  // namespace facet::lp
