#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "solver/support/parameters.hpp"

namespace facet {

/// What a turn has earned.
struct Reward {
  double gain = 0;  ///< On any scale. It says how the arms compare.
  /// Up to 1 for a step of progress. It says whether there is enough of that to go by.
  double success = 0;
};

/// A multi-armed bandit that divides effort among searches. Each has a share of its own, and those
/// that have lately earned most for their work take over up to most of the rest.
class Bandit {
 public:
  explicit Bandit(const Parameters& parameters) : parameters_(parameters) {}

  /// Arms are numbered from 0. One with no share is never chosen.
  void add(double share) { arms_.push_back({share}); }
  void set_share(std::size_t arm, double share) { arms_[arm].share = share; }

  /// The one that is furthest behind. Some arm must have a share.
  std::size_t next() const;
  void record(std::size_t arm, std::uint64_t work, Reward reward);

 private:
  struct Arm {
    double share;
    // Both fade.
    double work = 0;
    double reward = 0;
  };

  const Parameters& parameters_;
  std::vector<Arm> arms_;
  double total_work_ = 0;
  double successes_ = 0;  ///< Fading.
};

}  // namespace facet
