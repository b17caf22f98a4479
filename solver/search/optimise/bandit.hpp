#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "solver/support/parameters.hpp"

namespace facet {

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
  /// A usual step of progress earns about 1.
  void record(std::size_t arm, std::uint64_t work, double reward);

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
};

}  // namespace facet
