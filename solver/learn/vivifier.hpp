#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "solver/learn/analysis.hpp"

namespace facet {

/// Shortens the better learnt clauses. It denies their literals one by one, and keeps those that
/// propagation needs to fail. Source: Luo et al., "An Effective Learnt Clause Minimization Approach
/// for CDCL SAT Solvers".
class Vivifier {
 public:
  Vivifier(Store& store, ClauseStore& clauses, Analysis& analysis)
      : store_(store), clauses_(clauses), analysis_(analysis) {}

  /// From the root at a fixpoint and back to it, while `may_go_on`. The root then needs
  /// propagating.
  void run(const std::function<bool()>& may_go_on);

 private:
  using Lits = std::vector<Lit>;

  std::vector<ClauseStore::Copy> candidates();
  Lits essence_of(const Lits& clause);
  Lits denied_at(const std::vector<std::uint32_t>& levels) const;
  void retreat(std::size_t level);

  Store& store_;
  ClauseStore& clauses_;
  Analysis& analysis_;
  Lits denied_;  ///< By level, from 1.
};

}  // namespace facet
