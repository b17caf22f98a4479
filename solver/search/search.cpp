#include "solver/search/search.hpp"

#include <algorithm>
#include <utility>

#include "solver/post/variables.hpp"
#include "solver/search/branch/guide.hpp"
#include "solver/search/engine/restart_program.hpp"

namespace facet {

namespace {

/// Activity and restarts both live on learnt clauses, so only a listing gives those up.
bool may_drop_learning(const Strategy& strategy) {
  return strategy.enumerates ||
         (!strategy.duty.is_free && strategy.restarts.kind == RestartPolicy::Kind::none);
}

}  // namespace

Search::Search(Store& store, ClauseStore* clauses, Strategy strategy, LearningMode mode,
               NogoodWatcher watcher)
    : tree_(store, std::move(strategy), mode == LearningMode::automatic),
      clauses_(clauses),
      mode_(mode),
      watcher_(std::move(watcher)),
      posted_variable_count_(store.variable_count()),
      lemmas_(tree_.strategy().shares_lemmas ? posted_variable_count_ : 0, store.parameters()),
      is_idle_(tree_.strategy().duty.splits) {}

/// The engines are made after the root is propagated, to size themselves by what is left.
void Search::start() {
  const Strategy& strategy = tree_.strategy();
  if (strategy.scheduling != nullptr) {
    const lp::Relaxation* relaxation =
        strategy.guide == nullptr ? nullptr : &strategy.guide->relaxation();
    board_ = std::make_unique<Blackboard>(model(), *strategy.scheduling, strategy.duty,
                                          tree_.store().stop_flag(), relaxation);
    if (relaxation != nullptr && relaxation->is_due_at_every_node()) board_->plan_opening();
  }
  tree_.rest_relaxation(board_ && board_->opening > 0);
  tree_.explore(true);
  tree_.rest_relaxation(false);
  if (board_ && tree_.outcome() != Outcome::fixpoint) board_->opening = 0;
  if (mode_ == LearningMode::off) {
    engine_ = &plain_.emplace(tree_);
  } else {
    engine_ = &learning_.emplace(tree_, *clauses_, lemmas_, std::move(watcher_));
  }
  tree_.pace_by(*engine_);
  if (strategy.program != nullptr) {
    programmed_.emplace(tree_, *engine_);
  } else if (board_) {
    start_scheduler();
  } else if (mode_ == LearningMode::automatic && may_drop_learning(strategy)) {
    adaptive_.emplace(tree_, *clauses_, *learning_);
  }
}

void Search::start_scheduler() {
  const Strategy& strategy = tree_.strategy();
  Blackboard& board = *board_;
  if (board.opening == 0) board.work = engine_->work();
  Tactics tactics;
  if (strategy.duty.style.has_tree) {
    tactics.push_back(complete_tactic(board, tree_, *engine_));
    if (strategy.objective) tactics.push_back(in_place_tactic(board, tree_, *engine_));
    if (strategy.objective && learning_ && !strategy.objective->is_float())
      tactics.push_back(bound_tactic(board, tree_, *learning_));
    if (strategy.objective && strategy.guide != nullptr && strategy.duty.is_free)
      tactics.push_back(relaxation_tactic(board, tree_, *engine_));
  }
  add_model_tactics(board, tactics);
  scheduler_.emplace(board, std::move(tactics), &tree_);
}

SearchResult Search::next() {
  if (engine_ == nullptr) start();
  // Tactics tell one solution from the next only by its cost. A worker asks on until it is stopped.
  if (scheduler_ && place_ != Place::nowhere && !tree_.strategy().objective)
    return SearchResult::stopped;
  if (place_ == Place::in_store && !programmed_)
    adaptive_ ? adaptive_->leave_solution() : engine_->leave_solution();
  if (unfollowed_ && !scheduler_) follow_better_solution();
  const std::uint64_t limit = work() + tree_.store().parameters().count("search.pause_work");
  SearchResult result = is_idle_ ? SearchResult::exhausted : run(limit);
  while (result == SearchResult::exhausted && tree_.enter_next_subtree()) result = run(limit);
  is_idle_ = result == SearchResult::exhausted;
  place_ = result != SearchResult::solution                  ? Place::nowhere
           : scheduler_ && !scheduler_->tactic().uses_tree() ? Place::in_pool
                                                             : Place::in_store;
  if (place_ != Place::nowhere && tree_.strategy().objective) note_solution();
  if (tree_.recorder() == nullptr) return result;
  if (place_ == Place::in_store) recorder_->solve();
  if (!recorder_->flush()) tree_.record_to(nullptr);
  return result;
}

void Search::record_to(TreeAudience& audience) {
  tree_.record_to(&recorder_.emplace(*tree_.strategy().posted, audience));
}

void Search::end_record() {
  if (tree_.recorder() != nullptr) recorder_->finish();
  tree_.record_to(nullptr);
}

SearchResult Search::next_result() {
  SearchResult result = next();
  while (result == SearchResult::paused) result = next();
  return result;
}

SearchResult Search::run(std::uint64_t limit) {
  if (programmed_) return programmed_->run();
  if (scheduler_) return run_tactics(limit);
  while (true) {
    const SearchResult result = adaptive_ ? adaptive_->run(limit) : engine_->run({limit});
    if (result != SearchResult::solution || tree_.store().holds(tree_.improvement())) return result;
    // Another worker has found a better one since this branch began.
    tree_.explore(false);
  }
}

/// The tree hears of a solution only when it is next needed, as others often come before that.
SearchResult Search::run_tactics(std::uint64_t limit) {
  const bool has_only_root = !tree_.strategy().duty.style.has_tree;
  while (true) {
    // The root is the only proof of local search alone.
    if (has_only_root && unfollowed_) follow_better_solution();
    if (has_only_root && tree_.outcome() == Outcome::failed) return SearchResult::exhausted;
    if (scheduler_->choose().uses_tree() && unfollowed_) follow_better_solution();
    const SearchResult result = scheduler_->play(limit - std::min(limit - 1, work()));
    if (result != SearchResult::paused || work() >= limit) return result;
  }
}

void Search::note_solution() {
  const bool is_in_store = place_ == Place::in_store;
  best_value_ = is_in_store ? tree_.strategy().objective->best()
                            : searched_value(model(), board_->pool.best());
  unfollowed_ = !is_in_store;
  if (!is_in_store || !learning_) return;
  learning_->record_solution(*best_value_);
  if (tree_.strategy().duty.is_free)
    learning_->aim_at(Solution::held_by(tree_.store(), posted_variable_count_));
}

void Search::offer(model::Assignment solution) {
  if (engine_ == nullptr) start();
  const Value value = searched_value(model(), solution);
  if (scheduler_) scheduler_->offer(std::move(solution));
  if (best_value_ && !tree_.strategy().objective->prefers(value, *best_value_)) return;
  best_value_ = value;
  unfollowed_ = true;
}

void Search::follow_better_solution() {
  unfollowed_ = false;
  if (learning_) learning_->record_solution(*best_value_);
  if (learning_ && scheduler_ && tree_.strategy().duty.is_free &&
      tree_.strategy().duty.style.has_tree) {
    tree_.return_to_root();
    if (tree_.outcome() == Outcome::fixpoint) {
      learning_->aim_at(Solution::completing(board_->pool.best(), *tree_.strategy().posted,
                                             posted_variable_count_));
    }
  }
  tree_.demand_better_than(*best_value_);
  // Plain search takes it up at its next right branch.
  if (adaptive_) return adaptive_->follow_better_solution();
  if (learning_ || scheduler_) tree_.return_to_root();
}

const Model& Search::model() const { return tree_.strategy().posted->model(); }

model::Assignment Search::solution() const {
  return place_ == Place::in_pool ? board_->pool.best() : tree_.strategy().posted->assignment();
}

std::uint64_t Search::work() const {
  if (engine_ == nullptr) return 0;
  return engine_->work() + (scheduler_ ? scheduler_->ledger().work_without_tree() : 0);
}

std::string_view Search::finder() const {
  if (programmed_) return "on_restart";
  if (scheduler_ && !scheduler_->tactic().finder().empty()) return scheduler_->tactic().finder();
  if (learning_ && learning_->is_branching_by_activity()) {
    const bool is_guided = tree_.strategy().guide != nullptr &&
                           tree_.strategy().guide->relaxation().runs_at_every_node();
    return is_guided ? "the relaxation" : "activity";
  }
  return tree_.strategy().is_annotated ? "the annotation" : "default search";
}

SearchStatistics Search::statistics() const {
  SearchStatistics statistics = tree_.statistics();
  statistics.work = work();
  statistics.propagations = tree_.store().propagation_count();
  if (scheduler_) statistics.ledger = scheduler_->ledger();
  if (const lp::Solver* solver = tree_.strategy().guide == nullptr
                                     ? nullptr
                                     : tree_.strategy().guide->relaxation().solver()) {
    statistics.lp_iterations = solver->tableau().iterations();
    statistics.lp_cuts = solver->cut_count();
    statistics.lp_root_bound = solver->root_bound();
  }
  return statistics;
}

}  // namespace facet
