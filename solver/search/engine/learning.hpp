#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "solver/learn/analysis.hpp"
#include "solver/learn/vivifier.hpp"
#include "solver/search/branch/activity_branching.hpp"
#include "solver/search/engine/engine.hpp"
#include "solver/search/engine/lemmas.hpp"
#include "solver/search/engine/mode_switcher.hpp"
#include "solver/search/optimise/objective_probe.hpp"

namespace facet {

/// Sees each nogood as it is learnt, with what the next solution must meet.
using NogoodWatcher = std::function<void(std::span<const Fact> nogood, Atom improvement)>;

/// Conflict-driven search: each failure gives a clause and a jump back to where that propagates.
///
/// To list solutions in fixed memory it stores no clause against them. It takes right branches as
/// plain search does, and never jumps above the latest one without leaving that subtree for good.
/// Source: Gebser et al., "Conflict-Driven Answer Set Enumeration".
class LearningSearch final : public Engine {
 public:
  LearningSearch(Tree& tree, ClauseStore& clauses, LemmaExchange& lemmas, NogoodWatcher watcher);

  SearchResult run(Pause pause) override;
  void leave_solution() override;
  Assumptions::Result solve_under(const Assumptions& assumed) override;
  std::uint64_t work() const override;

  /// Call for each better solution, whoever found it.
  void record_solution(Value objective);
  /// Activity then takes the sides that this solution has.
  void aim_at(Solution best);
  /// After assumptions were refuted: some of them that cannot all hold. None if the log
  /// has paused.
  std::vector<Atom> core_of(std::span<const Atom> assumptions);
  /// Lets it branch on a variable that search has added.
  void add_candidate(const Variable& x);

  /// The log and the learnt clauses rest, so that plain search runs at full speed.
  void suspend();
  /// At the root only, and at a fixpoint.
  void resume();

  struct Refutation {
    std::uint64_t work;  ///< Without that of first making the assumptions.
    std::size_t unused;  ///< How many of the last assumptions were not needed.
  };
  /// From the root, tries to show within about `budget` that the assumptions have no solution.
  std::optional<Refutation> refute(std::span<const Atom> assumptions, std::uint64_t budget);

  bool is_branching_by_activity() const {
    return activity_ && modes_.mode() == ModeSwitcher::Mode::activity;
  }

 private:
  bool recover() override;
  std::optional<Atom> choose(bool by_activity) override;
  std::optional<Atom> choose_in_turn();
  bool wants_restart();
  void vivify_if_due();
  std::uint64_t logged_changes() const;

  Store& store_;
  ClauseStore& clauses_;
  LemmaExchange& lemmas_;
  NogoodWatcher watcher_;
  Analysis analysis_;
  std::optional<ActivityBranching> activity_;
  ModeSwitcher modes_;
  std::optional<ObjectiveProbe> probe_;
  /// The level of the latest right branch.
  std::uint32_t floor_ = 0;
  /// Searches under assumptions count toward neither mode.
  bool is_under_assumptions_ = false;
  std::uint64_t assumption_work_ = 0;
  std::uint64_t vivify_work_ = 0;
  std::uint64_t vivified_at_ = 0;  ///< In nogoods.
  std::uint64_t unlogged_changes_;
  std::optional<std::uint64_t> suspended_at_;  ///< In changes.
};

}  // namespace facet
