#pragma once

#include <cstddef>

#include "solver/flatzinc/problem.hpp"

// The parts of a strategy that do not come from annotations.

namespace facet::flatzinc {

/// Settles, for one worker, whether search is free and whether it splits the tree.
void assign_role(const Options& options, std::size_t worker, Strategy& strategy);

/// Adds branchings that fix every variable that earlier stages leave open.
void add_default_stages(const parser::Model& model, Problem& problem);

}  // namespace facet::flatzinc
