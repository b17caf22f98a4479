#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/affine.hpp"
#include "solver/view/int_var.hpp"
#include "solver/view/minus.hpp"

namespace facet {

/// y = min(xs), which is false for no xs. X is IntVar or its offset view, or the minus view of
/// either for the maximum.
template <IntView X>
void post_minimum(Poster poster, const std::vector<X>& xs, X y);

/// y = |x|, as -y = min(x, -x).
void post_absolute(Poster poster, IntVar x, IntVar y);
/// z = |x − y|, on narrow domains. The poster must be plain.
void post_distance(Poster poster, ShiftedVar x, ShiftedVar y, IntVar z);

}  // namespace facet
