#include "solver/search/learning.hpp"

#include <algorithm>

#include <utility>

namespace facet {

LearningSearch::LearningSearch(Tree& tree, ClauseStore& clauses, NogoodWatcher watcher)
    : tree_(tree),
      store_(tree.store()),
      clauses_(clauses),
      watcher_(std::move(watcher)),
      analysis_(store_, clauses),
      turns_(tree.strategy().is_annotated) {
  const Strategy& strategy = tree.strategy();
  if (strategy.is_free) activity_.emplace(store_, clauses, strategy);
  if (strategy.objective && strategy.objective->x.variable().role == Role::integer) {
    probe_.emplace(*strategy.objective);
  }
}

std::uint64_t LearningSearch::work() const {
  // The weights come from a fit of running time to these counts, in units of about 2 ns.
  return 7 * store_.propagation_count() + 5 * store_.change_count() + clauses_.work() +
         11 * analysis_.work() + 35 * logged_changes_;
}

void LearningSearch::count_logged(std::uint64_t& counted) {
  logged_changes_ += store_.change_count() - counted;
  counted = store_.change_count();
}

std::optional<SearchResult> LearningSearch::run(std::uint64_t work_limit) {
  if (store_.level() == 0) floor_ = 0;
  for (std::uint64_t counted = store_.change_count(); tree_.outcome() != Outcome::stopped;
       count_logged(counted)) {
    if (tree_.outcome() == Outcome::failed) {
      if (!resolve_conflict()) return SearchResult::exhausted;
    } else if (work() >= work_limit) {
      return std::nullopt;
    } else if (wants_restart()) {
      tree_.return_to_root();
    } else if (const std::optional<Atom> atom = choose()) {
      tree_.branch_left(*atom);
    } else {
      return SearchResult::solution;
    }
  }

  return SearchResult::stopped;
}

std::optional<LearningSearch::Refutation> LearningSearch::refute(std::span<const Atom> assumptions,
                                                                 std::uint64_t budget) {
  floor_ = 0;
  std::uint64_t start = work();
  bool is_placed = false;
  std::size_t met = 0;
  for (std::uint64_t counted = store_.change_count(); tree_.outcome() != Outcome::stopped;
       count_logged(counted)) {
    if (tree_.outcome() == Outcome::failed) {
      is_placed = true;
      if (!resolve_conflict()) return Refutation{work() - start, assumptions.size()};
      if (store_.level() < assumptions.size()) met = 0;
      continue;
    }
    while (met < assumptions.size() && store_.holds(assumptions[met])) ++met;
    if (met < assumptions.size()) {
      if (store_.holds(!assumptions[met]))
        return Refutation{work() - start, assumptions.size() - met - 1};
      tree_.branch_left(assumptions[met]);
      count_logged(counted);
      if (!is_placed) start = work();
      continue;
    }
    is_placed = true;
    const std::optional<Atom> atom = work() < start + budget ? tree_.choose() : std::nullopt;
    if (!atom) break;
    tree_.branch_left(*atom);
  }
  return std::nullopt;
}

bool LearningSearch::resolve_conflict() {
  if (store_.level() == 0) return false;
  if (!store_.explaining()) {
    tree_.branch_right();
    floor_ = std::min(floor_, store_.level());
    return true;
  }
  const std::span<const Fact> nogood = analysis_.analyse();
  if (watcher_) watcher_(nogood, tree_.improvement());
  const std::uint32_t conflict_level = nogood.empty() ? 0 : nogood[0].level;
  if (conflict_level <= floor_) {
    tree_.retreat(conflict_level);
    if (conflict_level == 0) {
      store_.require(false);
      return false;
    }
    tree_.branch_right();
    floor_ = store_.level();
    return true;
  }

  const std::uint32_t level = std::max(floor_, nogood.size() > 1 ? nogood[1].level : 0);
  ++tree_.statistics().nogoods;
  if (level + 1 < store_.level()) ++tree_.statistics().backjumps;

  tree_.retreat(level);

  if (activity_) {
    activity_->bump(nogood, true);
    activity_->bump(analysis_.traced(), false);
    clauses_.activity().decay();
    turns_.record_conflict(analysis_.lbd());
  }
  tree_.close(!nogood[0].atom);
  tree_.explore(clauses_.learn(nogood, analysis_.lbd()));
  return true;
}

bool LearningSearch::wants_restart() {
  if (floor_ > 0) return false;
  if (probe_ && probe_->gives_up(tree_.statistics().failures)) return true;
  if (tree_.take_restart()) return true;
  if (!activity_ || !turns_.is_over(work())) return false;
  turns_.pass(work());
  ++tree_.statistics().restarts;
  return true;
}

std::optional<Atom> LearningSearch::choose() {
  if (probe_ && store_.level() == 0) {
    const std::optional<Atom> goal = probe_->propose();
    if (goal && !store_.holds(*goal)) return goal;
  }
  if (activity_ && turns_.player() == Turns::Player::activity) {
    if (const std::optional<Atom> atom = activity_->choose()) return atom;
  }
  return tree_.choose();
}

void LearningSearch::record_solution() {
  const std::optional<Objective>& objective = tree_.strategy().objective;
  if (!objective) return;
  turns_.record_solution();
  if (activity_) activity_->aim_at_solution();
  if (probe_) probe_->record_solution(objective->best(), tree_.statistics().failures);
}

void LearningSearch::leave_solution() {
  record_solution();
  tree_.leave_solution();
  if (tree_.strategy().objective) return tree_.return_to_root();
  if (store_.level() > 0) tree_.branch_right();
  floor_ = store_.level();
}

}  // namespace facet
