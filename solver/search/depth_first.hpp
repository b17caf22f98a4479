#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "solver/search/strategy.hpp"

namespace facet {

/// Depth-first search, and branch and bound if there is an objective. A left branch opens a level.
/// Its right branch runs at the parent's level, so the stack holds only choices that are still
/// open.
class DepthFirstSearch {
 public:
  DepthFirstSearch(Store& store, Strategy strategy);

  /// After `solution` the store holds it until the next call. Each improves on the last.
  SearchResult next();

  const SearchStatistics& statistics() const { return statistics_; }
  /// No solution is better than this, once the root has been propagated.
  std::optional<Value> objective_bound() const { return objective_bound_; }

 private:
  struct Choice {
    Atom atom;
    /// Whether every shown variable was fixed, so that the other branch can show nothing new.
    bool only_completes;
  };

  std::optional<Atom> choose();
  Outcome branch_left(Atom atom);
  Outcome branch_right();
  Outcome restart();
  Outcome explore(bool consistent);
  void leave_solution();

  Store& store_;
  SearchState state_;
  Strategy strategy_;

  std::size_t stage_ = 0;  ///< Trailed.
  std::vector<Choice> choices_;
  Atom improvement_ = Atom::constant(true);
  std::optional<Value> objective_bound_;
  std::uint64_t restart_at_;
  SearchStatistics statistics_;
};

}  // namespace facet
