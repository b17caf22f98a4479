#pragma once

#include <optional>

#include "solver/search/optimise/bandit.hpp"
#include "solver/search/portfolio/tactic.hpp"

namespace facet {

/// Divides a worker's effort among its tactics, by what each has lately earned for its work: better
/// solutions, and better bounds.
class EffortScheduler {
 public:
  /// `tree` is null if no tactic uses one.
  EffortScheduler(Blackboard& board, Tactics tactics, const Tree* tree);

  /// The tactic that is to play next.
  const Tactic& choose();
  /// One turn of that, or a part of one. A solution is then the best of the pool.
  SearchResult play(std::uint64_t allowance);
  /// The one that played last.
  const Tactic& tactic() const { return *tactics_[current_]; }
  /// Takes a solution of another worker.
  void offer(model::Assignment solution);

  /// What last raised the bound.
  std::string_view bounder() const { return bounder_; }
  const Ledger& ledger() const { return ledger_; }

 private:
  Reward reward_for(const model::Assignment& solution) const;
  Reward reward_for_bound() const;
  std::optional<double> least_cost() const;

  Blackboard& board_;
  Tactics tactics_;
  const Tree* tree_;
  Bandit bandit_;
  Ledger ledger_;
  std::size_t current_ = 0;
  std::uint64_t turn_work_ = 0;
  std::optional<double> least_cost_before_;
  std::string_view bounder_ = "complete search";
};

}  // namespace facet
