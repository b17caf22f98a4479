#pragma once

#include <memory>
#include <vector>

#include "solver/search/branching.hpp"

namespace facet {

/// `warm_start`: tries the hints in order. A fixed order is a poor one for a long search, so it
/// steps aside once there is a solution to improve, or once the hints have clearly led nowhere.
std::unique_ptr<Branching> hint_branching(std::vector<Atom> hints);

}  // namespace facet
