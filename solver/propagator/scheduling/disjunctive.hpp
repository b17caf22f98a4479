#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/propagator/scheduling/task.hpp"

namespace facet {

/// Of any two tasks that are present and have a height, one ends before the other starts. Sizes are
/// not negative.
void post_disjunctive(Poster poster, std::vector<AnyTask> tasks, ZeroSize zero_size);

// Its rules, for sizes that are not negative.

/// Booleans for the order of each pair, if they are worth it.
void post_orders(Poster poster, const std::vector<AnyTask>& tasks, ZeroSize zero_size);
/// This one alone decides the constraint.
void post_detectable_precedences(Store& store, const std::vector<AnyTask>& tasks,
                                 ZeroSize zero_size);
void post_edge_finding(Store& store, const std::vector<AnyTask>& tasks, ZeroSize zero_size);

}  // namespace facet
