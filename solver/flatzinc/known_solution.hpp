#pragma once

#include "parser/model.hpp"
#include "solver/flatzinc/options.hpp"
#include "solver/search/learning.hpp"

namespace facet::flatzinc {

/// Reads the last solution printed in `options.debug_solution` and completes it by plain search.
/// The watcher throws std::logic_error at a nogood that rules it out while it is still wanted.
/// Throws InputError if the file holds no solution of the model.
NogoodWatcher check_against_solution(const parser::Model& model, const Options& options);

}  // namespace facet::flatzinc
