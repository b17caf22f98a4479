#include "solver/search/depth_first.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace facet {

DepthFirstSearch::DepthFirstSearch(Store& store, Strategy strategy)
    : store_(store),
      state_{store, {}, Random(strategy.seed)},
      strategy_(std::move(strategy)),

      restart_at_(strategy_.restarts.limit(0)) {
  for (const auto& stage : strategy_.stages) stage->prepare(state_);
}

SearchResult DepthFirstSearch::next() {
  Outcome outcome = Outcome::failed;
  if (statistics_.nodes == 0) {
    outcome = explore(true);
  } else {
    leave_solution();
  }
  while (outcome != Outcome::stopped) {
    if (outcome == Outcome::fixpoint) {
      const std::optional<Atom> atom = choose();
      if (!atom) return SearchResult::solution;
      outcome = branch_left(*atom);
    } else if (choices_.empty()) {
      return SearchResult::exhausted;
    } else {
      outcome = statistics_.failures >= restart_at_ ? restart() : branch_right();
    }
  }
  return SearchResult::stopped;
}

std::optional<Atom> DepthFirstSearch::choose() {
  while (stage_ < strategy_.stages.size()) {
    if (const std::optional<Atom> atom = strategy_.stages[stage_]->choose(state_)) return atom;
    store_.save(stage_);
    ++stage_;
  }
  return std::nullopt;
}

Outcome DepthFirstSearch::branch_left(Atom atom) {
  choices_.push_back({atom, !strategy_.objective && strategy_.shown.are_settled(store_)});
  statistics_.peak_depth = std::max<std::uint64_t>(statistics_.peak_depth, choices_.size());
  store_.push_level();
  const std::uint64_t changes_before = store_.change_count();
  const Outcome outcome = explore(store_.decide(atom));
  state_.experience.record_decision(atom.variable, store_.change_count() - changes_before,
                                    outcome == Outcome::failed);
  return outcome;
}

Outcome DepthFirstSearch::branch_right() {
  const Atom tried = choices_.back().atom;
  choices_.pop_back();
  store_.backtrack_to(store_.level() - 1);
  return explore(store_.decide(improvement_) && store_.decide(!tried));
}

Outcome DepthFirstSearch::restart() {
  restart_at_ = statistics_.failures + strategy_.restarts.limit(++statistics_.restarts);
  choices_.clear();
  store_.backtrack_to(0);
  return explore(store_.decide(improvement_));
}

Outcome DepthFirstSearch::explore(bool consistent) {
  ++statistics_.nodes;
  const Outcome outcome = consistent ? store_.propagate() : Outcome::failed;
  if (outcome == Outcome::failed) {
    ++statistics_.failures;
    if (consistent) state_.experience.record_failure(store_);
  } else if (store_.level() == 0 && strategy_.objective) {
    objective_bound_ = strategy_.objective->best();
  }
  return outcome;
}

void DepthFirstSearch::leave_solution() {
  if (strategy_.objective) {
    improvement_ = strategy_.objective->better_than(strategy_.objective->best());
    return;
  }
  // A restart would find this solution again.
  restart_at_ = std::numeric_limits<std::uint64_t>::max();
  while (!choices_.empty() && choices_.back().only_completes) {
    choices_.pop_back();
    store_.backtrack_to(store_.level() - 1);
  }
}

}  // namespace facet
