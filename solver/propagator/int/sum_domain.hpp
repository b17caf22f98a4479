#pragma once

#include "solver/kernel/store.hpp"
#include "solver/propagator/int/terms.hpp"
#include "solver/view/int_var.hpp"
#include "solver/view/scale.hpp"

namespace facet {

/// Strengthens Σ terms = total to domain consistency. It goes beside SumEqual, which it leans on
/// while the domains are too large to enumerate.
void post_sum_domain(Store& store, TermArrays<ScaleView<IntVar>> terms, Value total);

}  // namespace facet
