#include "solver/search/search.hpp"

#include <limits>
#include <utility>

#include "solver/search/depth_first.hpp"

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
      watcher_(std::move(watcher)) {}

/// The engines are made after the root is propagated, to size themselves by what is left.
void Search::start() {
  tree_.explore(true);
  if (mode_ == LearningMode::off) return;
  tree_.store().set_explaining(true);
  learning_.emplace(tree_, *clauses_, std::move(watcher_));
  if (mode_ == LearningMode::automatic && may_drop_learning(tree_.strategy())) {
    adaptive_.emplace(tree_, *clauses_, *learning_);
  }
}

SearchStatistics Search::statistics() const {
  SearchStatistics statistics = tree_.statistics();
  statistics.propagations = tree_.store().propagation_count();
  return statistics;
}

SearchResult Search::next() {
  if (statistics().nodes == 0) {
    start();
  } else if (adaptive_) {
    adaptive_->leave_solution();
  } else {
    learning_ ? learning_->leave_solution() : tree_.leave_solution();
  }
  if (adaptive_) return adaptive_->run();
  return learning_ ? *learning_->run(std::numeric_limits<std::uint64_t>::max())
                   : *search_depth_first(tree_, NoObserver());
}

}  // namespace facet
