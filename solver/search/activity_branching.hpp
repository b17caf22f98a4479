#pragma once

#include <optional>
#include <span>
#include <vector>

#include "solver/learn/clause_store.hpp"
#include "solver/search/strategy.hpp"

namespace facet {

/// Branches on the most active atom. It takes the side that the best solution had, or else the
/// hints, or else the side that held last. Source: Pipatsrisawat and Darwiche, "A Lightweight
/// Component Caching Scheme"; Demirović, Chu and Stuckey, "Solution-Based Phase Saving for CP".
class ActivityBranching {
 public:
  ActivityBranching(Store& store, ClauseStore& clauses, const Strategy& strategy);

  /// Call after backtracking, for the facts of a conflict.
  void bump(std::span<const Fact> facts, bool are_in_clause);
  /// None if no open atom has been in a conflict or a hint.
  std::optional<Atom> choose();
  /// Call at a solution.
  void aim_at_solution();

 private:
  Lit preferred_side(Lit lit) const;

  Store& store_;
  ClauseStore& clauses_;
  std::vector<Atom> hints_;
  std::size_t next_hint_ = 0;                  ///< Trailed.
  std::vector<bool> is_candidate_;             ///< By variable.
  std::vector<bool> is_narrow_;                ///< By variable.
  std::vector<std::optional<Value>> targets_;  ///< By variable.
  std::vector<Lit> set_targets_;               ///< By atom, as a set has no one value.
};

}  // namespace facet
