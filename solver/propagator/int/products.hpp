#pragma once

#include <span>
#include <vector>

#include "solver/model/comparator.hpp"
#include "solver/propagator/poster.hpp"

namespace facet {

/// Σ coefficients[i] · xs[i] · ys[i] op bound, where op is `at_most` or `equal`. No factor may be
/// negative, and the sum of the magnitudes must fit a Value. The poster must be plain.
void post_sum_of_products(Poster poster, std::span<const Value> coefficients,
                          const std::vector<IntVar>& xs, const std::vector<IntVar>& ys,
                          model::Comparator op, Value bound);

}  // namespace facet
