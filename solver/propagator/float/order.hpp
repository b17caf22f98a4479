#pragma once

#include <vector>

#include "solver/propagator/int/element.hpp"
#include "solver/propagator/poster.hpp"
#include "solver/view/float_var.hpp"

// The float constraints that need no arithmetic. They are exact on doubles.

namespace facet {

/// Negate the poster for x > y and x ≠ y.
void post_float_at_most(Poster poster, FloatVar x, FloatVar y);
void post_float_equal(Poster poster, FloatVar x, FloatVar y);

/// x lies between the first two `ends`, or the next two, and so on.
void post_float_member(Poster poster, FloatVar x, const std::vector<double>& ends);

// For the rest, the poster must be plain.

void post_float_minimum(Poster poster, const std::vector<FloatVar>& xs, FloatVar y);
void post_float_maximum(Poster poster, const std::vector<FloatVar>& xs, FloatVar y);
void post_float_absolute(Poster poster, FloatVar x, FloatVar y);
/// x if it is not negative, and else a new variable for |x|.
FloatVar float_magnitude(Poster poster, FloatVar x);

/// result = xs[index], where the first element has index `first`.
void post_float_element(Poster poster, IntVar index, Value first, SharedArray<FloatVar> xs,
                        FloatVar result);

}  // namespace facet
