#pragma once

#include <atomic>
#include <functional>
#include <limits>

#include "solver/explain/suspects.hpp"
#include "solver/search/options.hpp"

namespace facet::explain {

/// Groups that cannot all hold together with the background.
struct Conflict {
  Groups members;  ///< Ascending.
  /// Whether there is a solution without any one of them.
  bool is_minimal = false;
  std::uint64_t work = 0;  ///< That it took.
};

struct Effort {
  /// What it took to refute all the groups, as a guide to what a check may need.
  std::uint64_t refutation = 0;
  std::uint64_t limit = std::numeric_limits<std::uint64_t>::max();
};

/// Shrinks the conflict of all the groups, until it is minimal, the effort is spent or `stop` is
/// set. It would rather clear a group with a lower number. `on_smaller` sees each step. Throws
/// ModelError.
Conflict shrink(const Suspects& suspects, const SearchOptions& options, Effort effort,
                const std::atomic<bool>& stop,
                const std::function<void(const Conflict&)>& on_smaller = nullptr);

}  // namespace facet::explain
