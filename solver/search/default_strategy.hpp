#pragma once

#include "solver/post/variables.hpp"
#include "solver/search/options.hpp"
#include "solver/search/strategy.hpp"

// The parts of a strategy that do not come from the Model's plan.
namespace facet {

/// Fits the annotation's stages and restarts to the strategy's duty.
void apply_duty(const SearchOptions& options, Strategy& strategy);

/// Adds branchings that fix every variable that earlier stages leave open.
void add_default_stages(const post::Variables& variables, Strategy& strategy);

}  // namespace facet
