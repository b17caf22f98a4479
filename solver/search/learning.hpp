#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>

#include "solver/learn/analysis.hpp"
#include "solver/search/activity_branching.hpp"
#include "solver/search/objective_probe.hpp"
#include "solver/search/tree.hpp"
#include "solver/search/turns.hpp"

namespace facet {

/// Sees each nogood as it is learnt, with what the next solution must meet.
using NogoodWatcher = std::function<void(std::span<const Fact> nogood, Atom improvement)>;

/// Conflict-driven search: each failure gives a clause and a jump back to where that propagates.
///
/// To list solutions in fixed memory it stores no clause against them. It takes right branches as
/// plain search does, and never jumps above the latest one without leaving that subtree for good.
/// Source: Gebser et al., "Conflict-Driven Answer Set Enumeration".
class LearningSearch {
 public:
  LearningSearch(Tree& tree, ClauseStore& clauses, NogoodWatcher watcher);

  /// Empty if it paused, at a node that has not failed, because `work()` reached the limit.
  std::optional<SearchResult> run(std::uint64_t work_limit);
  /// Call after a solution, before running again.
  void leave_solution();
  /// Call at a solution that another engine found.
  void record_solution();

  struct Refutation {
    std::uint64_t work;  ///< Without that of first making the assumptions.
    std::size_t unused;  ///< How many of the last assumptions were not needed.
  };
  /// From the root, tries to show within about `budget` that the assumptions have no solution.
  std::optional<Refutation> refute(std::span<const Atom> assumptions, std::uint64_t budget);

  /// Effort so far, by any engine, in counts that roughly follow time.
  std::uint64_t work() const;

 private:
  /// Charges for logging the changes after the first `counted`.
  void count_logged(std::uint64_t& counted);
  bool resolve_conflict();
  bool wants_restart();
  std::optional<Atom> choose();

  Tree& tree_;
  Store& store_;
  ClauseStore& clauses_;
  NogoodWatcher watcher_;
  Analysis analysis_;
  std::optional<ActivityBranching> activity_;
  Turns turns_;
  std::optional<ObjectiveProbe> probe_;
  /// The level of the latest right branch.
  std::uint32_t floor_ = 0;
  std::uint64_t logged_changes_ = 0;
};

}  // namespace facet
