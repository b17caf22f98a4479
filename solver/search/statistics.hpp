#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>

#include "solver/search/ledger.hpp"

namespace facet {

struct SearchStatistics {
  std::uint64_t work = 0;
  std::uint64_t propagations = 0;
  std::uint64_t nodes = 0;
  std::uint64_t failures = 0;
  std::uint64_t restarts = 0;
  std::uint64_t peak_depth = 0;
  std::uint64_t nogoods = 0;
  std::uint64_t backjumps = 0;  ///< Those that skipped a level.
  std::uint64_t lp_iterations = 0;
  std::uint64_t lp_cuts = 0;
  /// Of the variable that search improves, once the cuts at the root are done. It is not exact.
  std::optional<double> lp_root_bound = {};
  Ledger ledger = {};

  SearchStatistics& operator+=(const SearchStatistics& other) {
    work += other.work;
    propagations += other.propagations;
    nodes += other.nodes;
    failures += other.failures;
    restarts += other.restarts;
    peak_depth = std::max(peak_depth, other.peak_depth);
    nogoods += other.nogoods;
    backjumps += other.backjumps;
    lp_iterations += other.lp_iterations;
    lp_cuts += other.lp_cuts;
    if (!lp_root_bound) lp_root_bound = other.lp_root_bound;
    ledger += other.ledger;
    return *this;
  }
};

}  // namespace facet
