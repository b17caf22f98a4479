#include "solver/search/search.hpp"

#include <utility>

#include "solver/search/branch/guide.hpp"

namespace facet {
namespace {

/// Activity and restarts both live on learnt clauses, so only a listing gives those up.
bool may_drop_learning(const Strategy& strategy) {
  return strategy.enumerates ||
         (!strategy.is_free && strategy.restarts.kind == RestartPolicy::Kind::none);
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
      is_idle_(tree_.strategy().splits) {}

/// The engines are made after the root is propagated, to size themselves by what is left.
void Search::start() {
  tree_.explore(true);
  if (mode_ == LearningMode::off) {
    engine_ = &plain_.emplace(tree_);
  } else {
    engine_ = &learning_.emplace(tree_, *clauses_, lemmas_, std::move(watcher_));
  }
  tree_.pace_by(*engine_);
  if (tree_.strategy().local != nullptr) local_.emplace(tree_, *engine_);
  if (tree_.strategy().is_only_local) return;
  if (tree_.strategy().program != nullptr) {
    programmed_.emplace(tree_, *engine_);
  } else if (tree_.strategy().posted != nullptr) {
    optimiser_.emplace(tree_, *engine_, learning_ ? &*learning_ : nullptr,
                       local_ ? &*local_ : nullptr);
  } else if (mode_ == LearningMode::automatic && may_drop_learning(tree_.strategy())) {
    adaptive_.emplace(tree_, *clauses_, *learning_);
  }
}

SearchResult Search::next() {
  if (engine_ == nullptr) start();
  if (is_at_solution_ && !programmed_)
    adaptive_ ? adaptive_->leave_solution() : engine_->leave_solution();
  if (offered_) follow_offer();

  const std::uint64_t limit =
      engine_->work() + tree_.store().parameters().count("search.pause_work");
  SearchResult result = is_idle_ ? SearchResult::exhausted : run(limit);
  while (result == SearchResult::exhausted && tree_.enter_next_subtree()) result = run(limit);
  is_idle_ = result == SearchResult::exhausted;
  is_at_solution_ = result == SearchResult::solution;
  const Source source = is_in_local_turn_ ? Source::local
                        : optimiser_      ? optimiser_->source()
                                          : Source::complete;
  if (is_at_solution_) ++tree_.statistics().ledger[source].solutions;
  if (is_at_solution_ && tree_.strategy().objective) {
    adopt(Solution::held_by(tree_.store(), posted_variable_count_));
  }
  return result;
}

SearchResult Search::next_result() {
  SearchResult result = next();
  while (result == SearchResult::paused) result = next();
  return result;
}

SearchResult Search::run(std::uint64_t limit) {
  if (programmed_) return programmed_->run();
  if (tree_.strategy().is_only_local) return run_only_local();
  is_in_local_turn_ = local_ && !best_ && !is_at_solution_ &&
                      tree_.outcome() == Outcome::fixpoint && local_->is_due();
  if (is_in_local_turn_) return local_->step();
  if (optimiser_) return optimiser_->run(limit);
  while (true) {
    const SearchResult result = adaptive_ ? adaptive_->run(limit) : engine_->run({limit});
    if (result != SearchResult::solution || tree_.store().holds(tree_.improvement())) return result;
    // Another worker has found a better one since this branch began.
    tree_.explore(false);
  }
}

/// Propagation at the root is its only proof. It cannot list, so it stops at a first solution.
SearchResult Search::run_only_local() {
  is_in_local_turn_ = true;
  if (is_at_solution_ && !best_) return SearchResult::stopped;
  if (is_at_solution_) tree_.return_to_root();
  if (tree_.outcome() == Outcome::fixpoint) return local_->step();
  return tree_.outcome() == Outcome::failed ? SearchResult::exhausted : SearchResult::stopped;
}

Value Search::objective_in(const Solution& solution) const {
  return tree_.strategy().objective->value_in(solution);
}

void Search::adopt(Solution solution) {
  best_ = std::move(solution);
  if (learning_) learning_->record_solution(*best_);
  if (local_) local_->record_solution(*best_);
  if (optimiser_) optimiser_->record_solution(*best_);
}

void Search::offer(Solution solution) {
  const std::optional<Solution>& known = offered_ ? offered_ : best_;
  const Objective& objective = *tree_.strategy().objective;
  if (!known || solution.holds(!objective.no_better_than(objective_in(*known)))) {
    offered_ = std::move(solution);
  }
}

void Search::follow_offer() {
  adopt(*std::exchange(offered_, std::nullopt));
  tree_.demand_better_than(objective_in(*best_));
  // Plain search takes it up at its next right branch.
  if (adaptive_) return adaptive_->follow_better_solution();
  if (learning_ || optimiser_ || local_) tree_.return_to_root();
}

std::string_view Search::finder() const {
  if (programmed_) return "on_restart";
  if (is_in_local_turn_) return "local search";
  if (optimiser_ && !optimiser_->finder().empty()) return optimiser_->finder();
  if (learning_ && learning_->is_branching_by_activity()) {
    const bool is_guided = tree_.strategy().guide != nullptr &&
                           tree_.strategy().guide->relaxation().runs_at_every_node();
    return is_guided ? "the relaxation" : "activity";
  }
  return tree_.strategy().is_annotated ? "the annotation" : "default search";
}

SearchStatistics Search::statistics() const {
  SearchStatistics statistics = tree_.statistics();
  statistics.propagations = tree_.store().propagation_count();
  Ledger& ledger = statistics.ledger;
  if (local_) ledger[Source::local].work = local_->work();
  if (engine_ != nullptr)
    ledger[Source::complete].work =
        engine_->work() - ledger[Source::neighbourhoods].work - ledger[Source::bound].work;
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
