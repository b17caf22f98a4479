#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <span>
#include <vector>

#include "solver/search/statistics.hpp"
#include "solver/search/strategy.hpp"

namespace facet {

/// The way from the root to a node.
struct Path {
  struct Choice {
    Atom atom;
    /// Whether every shown variable was fixed, so that the other branch can show nothing new.
    bool only_completes;
    std::uint32_t closed_before;  ///< How many of `closed` came before this choice.
  };

  /// The first `count` choices, each after the atoms that were closed before it.
  std::vector<Atom> atoms_to(std::size_t count) const;

  std::vector<Choice> choices;
  /// Atoms taken on below the root because search had finished with their negations.
  std::vector<Atom> closed;
};

/// The solutions in which all these atoms hold.
struct Subtree {
  std::vector<Atom> atoms;
};

class Engine;
class TreeRecorder;

/// A search's place in its tree, and the moves that every engine is made of. A left branch opens a
/// level. Its right branch runs at the parent's level, so only open choices take up levels.
class Tree {
 public:
  /// `Path::closed` is kept only if `keeps_closed`, or if the strategy splits the tree.
  Tree(Store& store, Strategy strategy, bool keeps_closed);

  Store& store() const { return store_; }
  const Strategy& strategy() const { return strategy_; }
  /// Of the current node.
  Outcome outcome() const { return outcome_; }
  const Path& path() const { return path_; }
  SearchStatistics& statistics() { return statistics_; }
  const SearchStatistics& statistics() const { return statistics_; }
  /// What the next solution must meet.
  Atom improvement() const { return improvement_; }
  /// No solution is better than this, once the root has been propagated.
  std::optional<Value> objective_bound() const { return objective_bound_; }

  /// It hears of every node from now on. Null ends that.
  void record_to(TreeRecorder* recorder) { recorder_ = recorder; }
  TreeRecorder* recorder() const { return recorder_; }

  /// By the strategy's stages; none at a solution.
  std::optional<Atom> choose();

  /// By the linear relaxation, if it has something to say here. While it leads, it need not wait
  /// its turn.
  std::optional<Atom> choose_by_relaxation(bool is_its_turn = true);
  /// The relaxation paces itself by this engine's work.
  void pace_by(const Engine& engine) { engine_ = &engine; }
  /// It has little to say while assumptions are still being made.
  void rest_relaxation(bool rests) { is_relaxation_resting_ = rests; }
  std::uint64_t relaxation_work() const;
  /// Makes the current state a node and propagates it, unless it is already inconsistent.
  void explore(bool consistent);
  void branch_left(Atom atom);
  /// Opens one level for all these atoms, and propagates once. It has no right branch, and gives no
  /// reasons.
  void assume_all(std::span<const Atom> atoms);
  /// Leaves the last choice for its negation.
  void branch_right();
  /// Goes up to `level` without visiting it.
  void retreat(std::uint32_t level);
  void close(Atom atom);
  void return_to_root();
  /// From the root, follows as much of `path` as is still open.
  void replay(const Path& path);

  /// Call at the root, after posting to the store.
  void take_in_new_constraints();

  /// From the next right branch or return to the root on.
  void demand_better_than(Value value);
  /// Makes the current solution count as a failure, with nothing like it left to find.
  void leave_solution();

  /// Whether the strategy's restart policy calls for one, which must then be made.
  bool take_restart();
  /// At a failed node or a solution, takes default search back to where it began if plain search
  /// would be stuck below. False unless it has done so.
  bool restart_default_search() {
    return stage_ >= strategy_.first_default_stage && is_default_search_stuck() &&
           return_to_default_level();
  }

  // Splitting. The choices down to the base have right branches that belong to other subtrees.

  std::uint32_t base() const { return base_; }
  bool is_at_base() const { return store_.level() <= base_; }
  void add_subtree(Subtree subtree) { waiting_.push_back(std::move(subtree)); }
  /// Leaves the current subtree for the last that was added, if there is one.
  bool enter_next_subtree();
  /// The part of the remaining work that is nearest to the root, if it can be spared.
  std::optional<Subtree> give_away();
  /// Turns what remains of the current subtree into waiting ones, so that search can leave it.
  void put_aside();

 private:
  void tighten();
  bool is_default_search_stuck();
  bool return_to_default_level();
  Subtree base_node() const;
  std::optional<Subtree> split_off();

  Store& store_;
  SearchState state_;
  Strategy strategy_;
  const Engine* engine_ = nullptr;
  TreeRecorder* recorder_ = nullptr;
  bool is_relaxation_resting_ = false;
  bool keeps_closed_;
  Outcome outcome_ = Outcome::fixpoint;
  Path path_;
  std::uint32_t base_ = 0;
  std::deque<Subtree> waiting_;
  std::size_t stage_ = 0;  ///< Trailed.
  // Where default search last began, after how many failures, and what it has found since.
  std::uint32_t default_level_ = 0;
  std::uint64_t default_failures_ = 0;
  std::uint64_t default_runs_ = 1;
  std::uint64_t default_solutions_ = 0;
  bool has_solution_ = false;
  bool has_left_solution_ = false;
  Atom improvement_ = Atom::constant(true);
  std::optional<Value> objective_bound_;
  std::uint64_t restart_at_;
  SearchStatistics statistics_;
};

}  // namespace facet
