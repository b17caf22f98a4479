#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/propagator/scheduling/task.hpp"

namespace facet {

/// At no time do the heights of the running tasks add up to more than the capacity. Sizes are not
/// negative, and nor is the capacity unless there is no task.
void post_cumulative(Poster poster, std::vector<AnyTask> tasks, ShiftedVar capacity);

// Its rules, for sizes and a capacity that are not negative.

/// This one alone decides the constraint.
void post_time_table(Store& store, const std::vector<AnyTask>& tasks, ShiftedVar capacity);
/// Also on scaled heights, where those tell more.
/// Posts nothing for very few or very many tasks, or if energies might not fit a Value.
void post_energy_rule(Store& store, const std::vector<AnyTask>& tasks, ShiftedVar capacity);

}  // namespace facet
