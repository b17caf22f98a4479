#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "solver/search/lns/neighbourhood_search.hpp"
#include "solver/search/optimise/bandit.hpp"
#include "solver/search/optimise/core_guided.hpp"
#include "solver/search/optimise/local_turns.hpp"

namespace facet {

/// From the first solution on, divides a search's effort among complete search, neighbourhoods of
/// the best solution, raising the bound and local search, by which of them is making progress.
class Optimiser {
 public:
  /// `learning` is the engine if that learns, and else null. Only then is the bound raised.
  /// `local_turns` may be null too.
  Optimiser(Tree& tree, Engine& engine, LearningSearch* learning, LocalTurns* local_turns);

  /// Pauses once the work reaches `limit`, though not under assumptions.
  SearchResult run(std::uint64_t limit);
  /// Call for each better solution, whoever found it. `best` must last until the next call.
  void record_solution(const Solution& best);
  /// What found the last solution; empty for complete search.
  std::string_view finder() const;
  Source source() const { return arm_; }

 private:
  using enum Source;

  void start_turn();
  SearchResult play(std::uint64_t limit);
  void end_turn(bool has_solution);
  double best_cost() const;
  double least_cost() const;

  Tree& tree_;
  Engine& engine_;
  LearningSearch* learning_;
  LocalTurns* local_;
  Objective objective_;
  const Solution* best_ = nullptr;
  std::uint64_t improved_at_ = 0;  ///< In work.
  double usual_gain_ = 0;

  Bandit bandit_;
  std::optional<Structure> structure_;
  std::optional<NeighbourhoodSearch> neighbourhoods_;
  std::optional<CoreGuidedSearch> core_guided_;

  Source arm_ = complete;
  bool is_in_turn_ = false;
  std::uint64_t turn_start_ = 0;
  std::uint64_t local_work_before_ = 0;
  double least_cost_before_ = 0;
};

}  // namespace facet
