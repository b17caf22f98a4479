#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/set_var.hpp"

namespace facet {

/// No two of the sets are equal. The poster must be plain.
void post_distinct_sets(Poster poster, std::vector<SetVar> sets);

}  // namespace facet
