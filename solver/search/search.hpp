#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>

#include "solver/search/engine/adaptive.hpp"
#include "solver/search/engine/depth_first.hpp"
#include "solver/search/engine/learning.hpp"
#include "solver/search/engine/programmed.hpp"
#include "solver/search/engine/tree_recorder.hpp"
#include "solver/search/options.hpp"
#include "solver/search/portfolio/effort_scheduler.hpp"

namespace facet {

/// Finds solutions one at a time, with the engines that the strategy and the learning mode call
/// for.
class Search {
 public:
  /// `clauses` may be null only if `mode` is off.
  Search(Store& store, ClauseStore* clauses, Strategy strategy, LearningMode mode,
         NogoodWatcher watcher = {});

  /// Each solution improves on the last. It pauses
  /// about once a millisecond, which changes nothing in its course.
  SearchResult next();
  /// As `next`, with no pauses.
  SearchResult next_result();

  /// Before search begins. The audience hears of the last node only from `end_record`.
  void record_to(TreeAudience& audience);
  void end_record();

  // After a solution, until the next call. The store holds it too, unless tactics take turns.

  model::Assignment solution() const;
  /// That of the variable that search improves, if there is one.
  Value best_value() const { return best_value_.value_or(0); }
  std::string_view finder() const;

  /// What last raised the bound.
  std::string_view bounder() const {
    return scheduler_ ? scheduler_->bounder() : "complete search";
  }
  /// Effort so far, in counts that roughly follow time.
  std::uint64_t work() const;
  SearchStatistics statistics() const;
  std::optional<Value> objective_bound() const { return tree_.objective_bound(); }

  // Between calls of `next`, for working with others on the same problem.

  /// It is passed over unless it is better than the best.
  void offer(model::Assignment solution);
  LemmaExchange& lemmas() { return lemmas_; }
  /// If the strategy splits the tree, search is exhausted whenever it has no subtree.
  void add_subtree(Subtree subtree) { tree_.add_subtree(std::move(subtree)); }
  std::optional<Subtree> give_away() { return is_idle_ ? std::nullopt : tree_.give_away(); }

 private:
  /// Where the solution is, if search is at one.
  enum class Place : std::uint8_t { nowhere, in_store, in_pool };

  const Model& model() const;
  void start();
  void start_scheduler();
  SearchResult run(std::uint64_t limit);
  SearchResult run_tactics(std::uint64_t limit);
  void note_solution();
  void follow_better_solution();

  Tree tree_;
  ClauseStore* clauses_;
  LearningMode mode_;
  NogoodWatcher watcher_;
  std::uint32_t posted_variable_count_;
  LemmaExchange lemmas_;
  std::optional<TreeRecorder> recorder_;

  Engine* engine_ = nullptr;  ///< One of the next two, from the start of search on.
  std::optional<PlainSearch> plain_;
  std::optional<LearningSearch> learning_;
  std::optional<AdaptiveSearch> adaptive_;
  std::unique_ptr<Blackboard> board_;
  std::optional<EffortScheduler> scheduler_;
  std::optional<ProgrammedSearch> programmed_;

  Place place_ = Place::nowhere;
  bool is_idle_;
  std::optional<Value> best_value_;
  bool unfollowed_ = false;  ///< Whether the tree has yet to hear of the best solution.
};

}  // namespace facet
