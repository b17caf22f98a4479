#pragma once

#include <atomic>
#include <chrono>
#include <optional>
#include <stdexcept>

#include "solver/model/model.hpp"
#include "solver/parallel/audience.hpp"
#include "solver/search/options.hpp"

namespace facet::parallel {

/// Another process has failed, or cannot be reached. `what()` is the whole message.
class ProcessError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Several processes, as the first of them sees them.
class Team {
 public:
  virtual ~Team() = default;

  /// Gives each an equal part of the workers, and says whether the search was complete. Setting
  /// `stop` ends it, and it sets that flag when it ends. Throws ProcessError, or as Portfolio does.
  virtual bool solve(const Model& model, const SearchOptions& options, Audience& audience,
                     std::atomic<bool>& stop,
                     std::optional<std::chrono::milliseconds> heartbeat) = 0;
};

}  // namespace facet::parallel
