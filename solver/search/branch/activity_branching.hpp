#pragma once

#include <optional>
#include <span>
#include <vector>

#include "solver/learn/clause_store.hpp"
#include "solver/search/branch/hint_branching.hpp"
#include "solver/search/branch/target_phases.hpp"
#include "solver/search/solution.hpp"
#include "solver/search/strategy.hpp"

namespace facet {

/// Branches on the most active atom. It takes the side that the best solution had, or else the
/// hints or the target, or else the side that held last. Source: Pipatsrisawat and Darwiche, "A
/// Lightweight Component Caching Scheme"; Demirović, Chu and Stuckey, "Solution-Based Phase Saving
/// for CP".
class ActivityBranching {
 public:
  ActivityBranching(Store& store, ClauseStore& clauses, const Strategy& strategy);

  /// Call after backtracking, for the facts of a conflict.
  void bump(std::span<const Fact> facts, bool are_in_clause);
  /// Call at a conflict, before backtracking.
  void note_conflict() {
    if (!best_) targets_.note(clauses_.settled_lits());
  }
  /// None if no open atom has been in a conflict or a hint.
  std::optional<Atom> choose();
  void aim_at(Solution best);
  /// For a variable that search has added.
  void add_candidate(const Variable& x);

 private:
  bool is_candidate(VariableId variable) const {
    return index_of(variable) < is_candidate_.size() && is_candidate_[index_of(variable)];
  }
  Lit preferred_side(Lit lit) const;

  Store& store_;
  ClauseStore& clauses_;
  Hints hints_;
  std::vector<bool> is_candidate_;                   ///< By variable.
  std::vector<bool> is_narrow_;                      ///< By variable.
  std::vector<std::optional<Value>> hinted_values_;  ///< By variable.
  std::optional<Solution> best_;
  TargetPhases targets_;
};

}  // namespace facet
