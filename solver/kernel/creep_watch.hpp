#pragma once

#include <cstdint>
#include <unordered_set>
#include <vector>

#include "solver/kernel/difference_graph.hpp"
#include "solver/kernel/inference_log.hpp"
#include "solver/kernel/scheduler.hpp"
#include "solver/support/parameters.hpp"

namespace facet {

/// Steps in when one propagation goes on for long, as x < y < x on wide domains would for 2^62
/// runs. It notes what runs and moves in a window of runs, and hands that to a DifferenceGraph
/// and a CaseAnalysis. Windows grow, and come later where they find nothing, so that it costs a
/// small share at most.
class CreepWatch {
 public:
  enum class Verdict : std::uint8_t {
    go_on,
    failed,
    /// Bounds creep for some other cause, and their log would fill the memory and stall analysis.
    stop_logging,
  };

  struct Finding {
    Verdict verdict;
    std::uint64_t due;  ///< As `first_due`.
  };

  explicit CreepWatch(const Parameters& parameters)
      : patience_(parameters.count("creep.least_patience")) {}

  /// The count of propagations from which `observe` wants to be called, for one that starts now.
  std::uint64_t first_due(std::uint64_t count) const {
    return count + std::min(patience_, log_interval);
  }

  /// Call before `next` runs, in a propagation that began at these two counts.
  Finding observe(Store& store, PropagatorId next, std::uint64_t first_count,
                  Position first_logged);

 private:
  static constexpr std::uint64_t log_interval = 4096;

  void open_window(std::uint64_t runs, const Parameters& parameters);
  void note(Store& store, PropagatorId id);
  bool close_window(Store& store);

  std::uint64_t patience_;                     ///< The runs before a propagation's first window.
  std::uint64_t watched_ = ~std::uint64_t{0};  ///< The propagation, by its first count.
  // In runs of that propagation.
  std::uint64_t window_start_ = 0;
  std::uint64_t window_end_ = 0;
  bool suspects_creeping_ = false;

  std::vector<PropagatorId> propagators_;
  std::unordered_set<PropagatorId> is_noted_;
  EarlierBounds earlier_;
};

}  // namespace facet
