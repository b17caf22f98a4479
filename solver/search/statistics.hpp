#pragma once

#include <algorithm>
#include <cstdint>

namespace facet {

struct SearchStatistics {
  std::uint64_t propagations = 0;
  std::uint64_t nodes = 0;
  std::uint64_t failures = 0;
  std::uint64_t restarts = 0;
  std::uint64_t peak_depth = 0;
  std::uint64_t nogoods = 0;
  std::uint64_t backjumps = 0;  ///< Those that skipped a level.

  SearchStatistics& operator+=(const SearchStatistics& other) {
    propagations += other.propagations;
    nodes += other.nodes;
    failures += other.failures;
    restarts += other.restarts;
    peak_depth = std::max(peak_depth, other.peak_depth);
    nogoods += other.nogoods;
    backjumps += other.backjumps;
    return *this;
  }
};

}  // namespace facet
