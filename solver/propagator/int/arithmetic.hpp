#pragma once

#include "solver/propagator/poster.hpp"
#include "solver/view/int_var.hpp"

namespace facet {

/// z = x · y
void post_product(Poster poster, IntVar x, IntVar y, IntVar z);
/// z = x / y rounded toward zero, with y ≠ 0.
void post_quotient(Poster poster, IntVar x, IntVar y, IntVar z);
/// z = x - y · (x / y), which has the sign of x, with y ≠ 0.
void post_remainder(Poster poster, IntVar x, IntVar y, IntVar z);
/// z = x^y. 0^0 is 1, and a negative exponent gives 1 / x^-y rounded toward zero.
void post_power(Poster poster, IntVar x, IntVar y, IntVar z);

}  // namespace facet
