#pragma once

#include <cstdint>

#include "solver/model/float_functions.hpp"
#include "solver/propagator/poster.hpp"
#include "solver/view/float_var.hpp"

// Each holds if it does for some reals in the cells of its variables, and so is false where the
// function is undefined or overflows. The poster must be plain.

namespace facet {

/// y = function(x)
void post_elementary(Poster poster, Elementary function, FloatVar x, FloatVar y);

/// z = x·y
void post_float_product(Poster poster, FloatVar x, FloatVar y, FloatVar z);
/// z = x / y
void post_float_quotient(Poster poster, FloatVar x, FloatVar y, FloatVar z);
/// z = x^y, where 0^0 = 1 and a negative x needs a whole y.
void post_float_power(Poster poster, FloatVar x, FloatVar y, FloatVar z);

}  // namespace facet
