#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "solver/search/engine/adaptive.hpp"
#include "solver/search/engine/depth_first.hpp"
#include "solver/search/engine/learning.hpp"
#include "solver/search/engine/programmed.hpp"
#include "solver/search/optimise/optimiser.hpp"
#include "solver/search/options.hpp"

namespace facet {

/// Finds solutions one at a time, with the engines that the strategy and the learning mode call
/// for.
class Search {
 public:
  /// `clauses` may be null only if `mode` is off.
  Search(Store& store, ClauseStore* clauses, Strategy strategy, LearningMode mode,
         NogoodWatcher watcher = {});

  /// After `solution` the store holds it until the next call. Each improves on the last. It pauses
  /// about once a millisecond, which changes nothing in its course.
  SearchResult next();
  /// As `next`, with no pauses.
  SearchResult next_result();

  /// What found the last solution.
  std::string_view finder() const;
  SearchStatistics statistics() const;
  std::optional<Value> objective_bound() const { return tree_.objective_bound(); }

  // Between calls of `next`, for working with others on the same problem.

  /// With an objective, once there is a solution.
  const Solution& best() const { return *best_; }
  /// It is passed over unless it is better than the best.
  void offer(Solution solution);
  LemmaExchange& lemmas() { return lemmas_; }
  /// If the strategy splits the tree, search is exhausted whenever it has no subtree.
  void add_subtree(Subtree subtree) { tree_.add_subtree(std::move(subtree)); }
  std::optional<Subtree> give_away() { return is_idle_ ? std::nullopt : tree_.give_away(); }

 private:
  void start();
  void adopt(Solution solution);
  void follow_offer();
  SearchResult run(std::uint64_t limit);
  SearchResult run_only_local();
  Value objective_in(const Solution& solution) const;

  Tree tree_;
  ClauseStore* clauses_;
  LearningMode mode_;
  NogoodWatcher watcher_;
  std::uint32_t posted_variable_count_;
  LemmaExchange lemmas_;

  Engine* engine_ = nullptr;  ///< One of the next two, from the start of search on.
  std::optional<PlainSearch> plain_;
  std::optional<LearningSearch> learning_;
  std::optional<AdaptiveSearch> adaptive_;
  std::optional<LocalTurns> local_;
  std::optional<Optimiser> optimiser_;
  std::optional<ProgrammedSearch> programmed_;

  bool is_at_solution_ = false;
  bool is_in_local_turn_ = false;
  bool is_idle_;
  std::optional<Solution> best_;
  std::optional<Solution> offered_;
};

}  // namespace facet
