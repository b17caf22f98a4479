#pragma once

#include <cstdint>
#include <vector>

#include "solver/model/kinds/counting.hpp"
#include "solver/propagator/poster.hpp"
#include "solver/view/affine.hpp"

namespace facet {

/// `value` occurs in xs at least, at most or exactly n times.
void post_count(Poster poster, const std::vector<ShiftedVar>& xs, Value value, Occurs occurs,
                ShiftedVar n);

}  // namespace facet
