#pragma once

#include <stdexcept>

#include "solver/model/model.hpp"
#include "solver/search/engine/learning.hpp"
#include "solver/search/options.hpp"

namespace facet {

class NotASolution : public std::runtime_error {
 public:
  NotASolution() : std::runtime_error("this is not a solution of the model") {}
};

/// Completes the Model's known solution by plain search, or throws NotASolution. The watcher throws
/// std::logic_error at a nogood that rules it out while it is still wanted.
NogoodWatcher watch_known_solution(const Model& model, const SearchOptions& options);

}  // namespace facet
