#pragma once

#include <cstdint>
#include <optional>

#include "solver/search/adaptive.hpp"
#include "solver/search/choices.hpp"
#include "solver/search/learning.hpp"
#include "solver/search/tree.hpp"

namespace facet {

/// Finds solutions one at a time, with the engine that the learning mode calls for.
class Search {
 public:
  /// `clauses` may be null only if `mode` is off.
  Search(Store& store, ClauseStore* clauses, Strategy strategy, LearningMode mode,
         NogoodWatcher watcher = {});

  /// After `solution` the store holds it until the next call. Each improves on the last.
  SearchResult next();

  SearchStatistics statistics() const;
  std::optional<Value> objective_bound() const { return tree_.objective_bound(); }

 private:
  void start();

  Tree tree_;
  ClauseStore* clauses_;
  LearningMode mode_;
  NogoodWatcher watcher_;
  std::optional<LearningSearch> learning_;
  std::optional<AdaptiveSearch> adaptive_;
};

}  // namespace facet
