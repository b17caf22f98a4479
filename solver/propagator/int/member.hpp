#pragma once

#include <span>

#include "solver/propagator/poster.hpp"
#include "solver/view/int_var.hpp"

namespace facet {

/// x ∈ set, for ascending ranges that are not adjacent.
void post_member(Poster poster, IntVar x, std::span<const Range> set);

}  // namespace facet
