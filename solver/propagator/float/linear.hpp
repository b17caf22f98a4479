#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/float_var.hpp"

namespace facet {

/// Σ factors[i]·xs[i] - constant
struct FloatSum {
  std::vector<double> factors;
  std::vector<FloatVar> xs;
  double constant = 0;
};

// Each holds if it does for some reals in the cells of its numbers, so its negation must hold for
// all of them. A sum that only compares a variable with a constant or with another is exact.

void post_float_sum_at_most_zero(Poster poster, const FloatSum& sum);
void post_float_sum_below_zero(Poster poster, FloatSum sum);
void post_float_sum_zero(Poster poster, const FloatSum& sum);

}  // namespace facet
