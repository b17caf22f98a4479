#include "solver/search/engine/learning.hpp"

#include <algorithm>
#include <utility>

#include "solver/search/engine/tree_recorder.hpp"

namespace facet {

LearningSearch::LearningSearch(Tree& tree, ClauseStore& clauses, LemmaExchange& lemmas,
                               NogoodWatcher watcher)
    : Engine(tree),
      store_(tree.store()),
      clauses_(clauses),
      lemmas_(lemmas),
      watcher_(std::move(watcher)),
      analysis_(store_, clauses),
      modes_(tree.strategy().is_annotated && tree.strategy().duty.style.uses_annotation,
             tree.strategy().duty.style.restart_unit, store_.parameters()),
      unlogged_changes_(store_.change_count()) {
  const Strategy& strategy = tree.strategy();
  store_.set_explaining(true);
  if (strategy.duty.is_free) activity_.emplace(store_, clauses, strategy);
  if (strategy.objective && strategy.objective->x.variable().role == Role::integer) {
    probe_.emplace(*strategy.objective, store_.parameters());
  }
}

std::uint64_t LearningSearch::logged_changes() const {
  return suspended_at_.value_or(store_.change_count()) - unlogged_changes_;
}

std::uint64_t LearningSearch::work() const {
  return propagation_work(tree_) + clauses_.work() + 11 * analysis_.work() + 35 * logged_changes();
}

void LearningSearch::suspend() {
  if (suspended_at_) return;
  suspended_at_ = store_.change_count();
  store_.set_explaining(false);
  clauses_.suspend_learnt();
}

void LearningSearch::resume() {
  unlogged_changes_ += store_.change_count() - *std::exchange(suspended_at_, std::nullopt);
  store_.set_explaining(true);
  clauses_.resume_learnt();
}

SearchResult LearningSearch::run(Pause pause) {
  floor_ = std::min(floor_, store_.level());
  while (tree_.outcome() != Outcome::stopped) {
    if (tree_.outcome() == Outcome::failed) {
      if (!recover()) return SearchResult::exhausted;
    } else if (work() >= pause.work) {
      return SearchResult::paused;
    } else if (wants_restart()) {
      tree_.return_to_root();
      vivify_if_due();
      if (pause.at_restart) pause.work = 0;
    } else if (store_.level() == 0 && lemmas_.has_incoming()) {
      lemmas_.deliver_to(clauses_);
      tree_.explore(true);
    } else if (const std::optional<Atom> atom = choose_in_turn()) {
      tree_.branch_left(*atom);
    } else {
      return SearchResult::solution;
    }
  }
  return SearchResult::stopped;
}

Assumptions::Result LearningSearch::solve_under(const Assumptions& assumed) {
  floor_ = 0;
  if (lemmas_.has_incoming()) {
    lemmas_.deliver_to(clauses_);
    tree_.explore(true);
  }
  const std::uint64_t start = work();
  is_under_assumptions_ = true;
  const Assumptions::Result ending = Engine::solve_under(assumed);
  is_under_assumptions_ = false;
  assumption_work_ += work() - start;
  return ending;
}

std::vector<Atom> LearningSearch::core_of(std::span<const Atom> assumptions) {
  if (store_.level() > 0 && !store_.explaining()) return {};
  // Every decision so far is one of the assumptions before this one.
  const Atom broken =
      *std::ranges::find_if(assumptions, [&](Atom atom) { return !store_.holds(atom); });
  std::vector<Atom> core{broken};
  if (store_.level() == 0) return core;
  for (const std::uint32_t level : analysis_.levels_behind(!broken)) {
    core.push_back(tree_.path().choices[level - 1].atom);
  }
  return core;
}

void LearningSearch::add_candidate(const Variable& x) {
  if (activity_) activity_->add_candidate(x);
}

std::optional<LearningSearch::Refutation> LearningSearch::refute(std::span<const Atom> assumptions,
                                                                 std::uint64_t budget) {
  floor_ = 0;
  std::uint64_t start = work();
  bool is_placed = false;
  std::size_t met = 0;
  while (tree_.outcome() != Outcome::stopped) {
    if (tree_.outcome() == Outcome::failed) {
      is_placed = true;
      if (!recover()) return Refutation{work() - start, assumptions.size()};
      if (store_.level() < assumptions.size()) met = 0;
      continue;
    }
    while (met < assumptions.size() && store_.holds(assumptions[met])) ++met;
    if (met < assumptions.size()) {
      if (store_.holds(!assumptions[met]))
        return Refutation{work() - start, assumptions.size() - met - 1};
      tree_.branch_left(assumptions[met]);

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

bool LearningSearch::recover() {
  if (tree_.is_at_base()) return false;
  floor_ = std::max(floor_, tree_.base());
  if (!store_.explaining()) {
    tree_.branch_right();
    floor_ = std::min(floor_, store_.level());
    return true;
  }
  if (activity_) activity_->note_conflict();
  const std::span<const Fact> nogood = analysis_.analyse();
  if (watcher_) watcher_(nogood, tree_.improvement());
  if (tree_.recorder() != nullptr) tree_.recorder()->learn(nogood);
  const std::uint32_t conflict_level = nogood.empty() ? 0 : nogood[0].level;
  if (conflict_level <= floor_) {
    tree_.retreat(conflict_level);
    if (conflict_level == 0) store_.require(false);
    if (tree_.is_at_base()) return false;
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
    clauses_.activity().decay(store_.parameters().real("learn.activity_retention"));
    if (!is_under_assumptions_) modes_.record_conflict(analysis_.lbd());
  }
  lemmas_.offer(nogood, analysis_.lbd());
  tree_.close(!nogood[0].atom);
  tree_.explore(clauses_.learn(nogood, analysis_.lbd()));
  return true;
}

bool LearningSearch::wants_restart() {
  if (floor_ > 0 || tree_.base() > 0) return false;
  if (probe_ && probe_->gives_up(tree_.statistics().failures)) return true;
  if (tree_.take_restart()) return true;
  if (!activity_ || !modes_.is_over(work() - assumption_work_)) return false;
  modes_.pass(work() - assumption_work_);
  ++tree_.statistics().restarts;
  return true;
}

void LearningSearch::vivify_if_due() {
  const Parameters& parameters = store_.parameters();
  const std::uint64_t nogoods = tree_.statistics().nogoods;
  if (!activity_ || tree_.outcome() != Outcome::fixpoint ||
      nogoods < vivified_at_ + parameters.count("learn.first_reduction"))
    return;
  vivified_at_ = nogoods;
  const std::uint64_t start = work();
  const auto allowed = static_cast<std::uint64_t>(parameters.real("learn.vivify_share") *
                                                  static_cast<double>(start - assumption_work_));
  if (allowed <= vivify_work_) return;
  Vivifier(store_, clauses_, analysis_).run([&] {
    return vivify_work_ + work() - start < allowed;
  });
  vivify_work_ += work() - start;
  tree_.explore(true);
}

std::optional<Atom> LearningSearch::choose_in_turn() {
  if (probe_ && store_.level() == 0) {
    const std::optional<Atom> goal = probe_->propose();
    if (goal && !store_.holds(*goal)) return goal;
  }
  const std::optional<Atom> atom = choose(is_branching_by_activity());
  if (!atom && tree_.strategy().objective) modes_.record_solution();
  return atom;
}

std::optional<Atom> LearningSearch::choose(bool by_activity) {
  if (const std::optional<Atom> atom = tree_.choose_by_relaxation(by_activity)) return atom;
  if (activity_ && by_activity) {
    if (const std::optional<Atom> atom = activity_->choose()) return atom;
  }
  return tree_.choose();
}

void LearningSearch::record_solution(Value objective) {
  modes_.note_solution();
  if (probe_) probe_->record_solution(objective, tree_.statistics().failures);
}

void LearningSearch::aim_at(Solution best) {
  if (activity_) activity_->aim_at(std::move(best));
}

void LearningSearch::leave_solution() {
  tree_.leave_solution();
  if (tree_.strategy().objective) return tree_.return_to_root();
  if (!tree_.is_at_base()) tree_.branch_right();
  floor_ = store_.level();
}

}  // namespace facet
