#pragma once

#include "solver/kernel/store.hpp"
#include "solver/propagator/int/linear_form.hpp"

namespace facet {

/// Strengthens the equation, which must fit a Value, to domain consistency. It goes beside
/// SumEqual, which it leans on while the domains are too large to enumerate.
void post_sum_domain(Store& store, const LinearForm& form);

}  // namespace facet
