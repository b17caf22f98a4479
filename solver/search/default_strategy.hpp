#pragma once

#include "solver/post/variables.hpp"
#include "solver/search/options.hpp"
#include "solver/search/strategy.hpp"

// The parts of a strategy that do not come from the Model's plan.
namespace facet {

/// Settles, for one worker, whether search is free and whether it splits the tree.
void assign_role(const SearchOptions& options, std::size_t worker, Strategy& strategy);

/// Adds branchings that fix every variable that earlier stages leave open.
void add_default_stages(const post::Variables& variables, Strategy& strategy);

}  // namespace facet
