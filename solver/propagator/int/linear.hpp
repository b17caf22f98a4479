#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/affine.hpp"
#include "solver/view/minus.hpp"

namespace facet {

/// coefficient · x + constant. A post function turns it into the cheapest view that fits.
struct Term {
  // NOLINTBEGIN(google-explicit-constructor): so that a sum can be written {x, minus(y)}.
  Term(IntVar variable) : Term(1, variable) {}
  Term(BoolVar variable) : Term(1, variable) {}
  Term(MinusView<IntVar> view) : Term(-1, view.operand()) {}
  Term(const AffineView& view) : Term(1, view) {}
  Term(const MinusView<AffineView>& view) : Term(-1, view.operand()) {}
  // NOLINTEND(google-explicit-constructor)
  Term(Wide factor, IntVar variable) : coefficient(factor), x(variable) {}
  Term(Wide factor, const AffineView& view)
      : coefficient(factor * view.factor()), constant(factor * view.amount()), x(view.base()) {}
  Term(Wide factor, Literal b) : Term(factor, as_affine(b)) {}

  Wide coefficient;
  Wide constant = 0;
  IntVar x;
};

/// Terms may repeat a variable and have any 64-bit coefficient. Throws ArgumentError if the sum
/// could reach 2^126.
void post_sum_at_most(Poster poster, std::vector<Term> terms, Value bound);

/// As above. While the sum fits 64 bits, it is domain consistent for x ± y, and for more if a plain
/// poster asks and the domains are small enough to enumerate.
void post_sum_equal(Poster poster, std::vector<Term> terms, Value total);

/// An atom on `x`.
void post_condition(Poster poster, IntVar x, Atom atom);

/// A variable that equals `x`: its base if that will do, and else a new one.
IntVar as_variable(Store& store, const AffineView& x);
inline IntVar as_variable(Store& store, ShiftedVar x) { return as_variable(store, as_affine(x)); }
inline IntVar as_variable(Store& /*store*/, IntVar x) { return x; }

}  // namespace facet
