#pragma once

#include "solver/propagator/float/arithmetic.hpp"

// Interval extensions of the elementary functions, correctly rounded outward by MPFR. The bounds of
// the arguments must be finite doubles. Each result encloses the function's values that lie
// `within` an interval; knowing that interval keeps the two sides of a pole apart.

namespace facet {

Interval image(Elementary function, Interval x, Interval within);
Interval power_image(Interval x, Interval y, Interval within);

/// Encloses the arguments `within` an interval whose value is in y. The function is not periodic,
/// and cosh is taken from 0 up.
Interval preimage(Elementary function, Interval y, Interval within);

}  // namespace facet
