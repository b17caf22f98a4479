#pragma once

#include <optional>
#include <utility>

#include "solver/local/local_search.hpp"
#include "solver/post/variables.hpp"
#include "solver/search/engine/engine.hpp"

namespace facet {

/// Runs local search in short turns beside an engine, and hands its solutions to that.
class LocalTurns {
 public:
  LocalTurns(Tree& tree, Engine& engine) : tree_(tree), engine_(engine) {}

  /// The tree stays where it is unless this finds a solution, which the store then holds.
  SearchResult step();
  /// Call for each better solution, whoever found it. `best` must last until the next call.
  void record_solution(const Solution& best) {
    unseen_ = std::exchange(is_own_, false) ? nullptr : &best;
  }
  std::uint64_t work() const { return search_ ? search_->work() : 0; }
  bool may_start() const { return engine_.work() >= delay(); }
  /// Whether it has had less than its share of the effort on a first solution.
  bool is_due() const;

 private:
  std::uint64_t delay() const;
  model::Assignment assignment_of(const Solution& solution) const;
  SearchResult hand_over(const model::Assignment& solution);

  Tree& tree_;
  Engine& engine_;
  std::optional<local::LocalSearch> search_;
  const Solution* unseen_ = nullptr;
  bool is_own_ = false;  ///< Whether it found the solution that is about to be recorded.
};

}  // namespace facet
