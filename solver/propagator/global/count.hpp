#pragma once

#include <cstdint>
#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/affine.hpp"

namespace facet {

enum class Occurs : std::uint8_t { at_least, at_most, exactly };

/// `value` occurs in xs at least, at most or exactly n times.
void post_count(Poster poster, const std::vector<ShiftedVar>& xs, Value value, Occurs occurs,
                ShiftedVar n);

}  // namespace facet
