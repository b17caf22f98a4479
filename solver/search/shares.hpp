#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace facet {

/// Divides effort among some ways of searching. Each has a share of its own, and those that have
/// lately earned most for their work take over up to most of the rest.
class Shares {
 public:
  /// Ways are numbered from 0. One with no share is never chosen.
  void add(double share) { ways_.push_back({share}); }
  void set_share(std::size_t way, double share) { ways_[way].share = share; }

  /// The one that is furthest behind. Some way must have a share.
  std::size_t next() const;
  /// A usual step of progress earns about 1.
  void record(std::size_t way, std::uint64_t work, double reward);

 private:
  struct Way {
    double share;
    // Both fade.
    double work = 0;
    double reward = 0;
  };

  std::vector<Way> ways_;
  double total_work_ = 0;
};

}  // namespace facet
