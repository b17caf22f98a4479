#pragma once

#include "solver/parallel/message.hpp"
#include "solver/search/duty.hpp"
#include "solver/search/options.hpp"

namespace facet::parallel {

/// Runs a worker that posts no copy of the Model, and so has local search and submodels alone. It
/// waits until another has posted it, which shows that it is well formed.
void work_without_store(const Model& model, const SearchOptions& options, const Duty& duty,
                        Link& link);

}  // namespace facet::parallel
