#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/int_var.hpp"
#include "solver/view/minus.hpp"

namespace facet {

/// coefficient · x. A post function turns it into the cheapest view that fits.
struct Term {
  // NOLINTBEGIN(google-explicit-constructor): so that a sum can be written {x, minus(y)}.
  Term(IntVar variable) : Term(1, variable) {}
  Term(BoolVar variable) : Term(1, variable) {}
  Term(MinusView<IntVar> view) : Term(-1, view.operand()) {}
  // NOLINTEND(google-explicit-constructor)
  Term(Wide factor, IntVar variable) : coefficient(factor), x(variable) {}

  Wide coefficient;
  IntVar x;
};

/// Terms may repeat a variable and have any 64-bit coefficient. Throws PostError if the sum could
/// reach 2^126.
void post_sum_at_most(Poster poster, std::vector<Term> terms, Value bound);

/// As above. While the sum fits 64 bits, it is domain consistent for x ± y, and for more if a plain
/// poster asks and the domains are small enough to enumerate.
void post_sum_equal(Poster poster, std::vector<Term> terms, Value total);

}  // namespace facet
