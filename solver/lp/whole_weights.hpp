#pragma once

#include <vector>

#include "solver/lp/combination.hpp"

namespace facet::lp {

/// Multiplies all weights by one number that makes them whole, if they are very nearly in the
/// ratios of small integers. Terms then cancel exactly, which a cycle with a strict step needs.
void make_whole(std::vector<Multiplier>& multipliers);

}  // namespace facet::lp
