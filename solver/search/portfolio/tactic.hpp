#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "solver/local/local_search.hpp"
#include "solver/search/ledger.hpp"
#include "solver/search/lns/neighbourhood.hpp"
#include "solver/search/lns/solution_pool.hpp"
#include "solver/search/lns/submodel_solver.hpp"
#include "solver/search/optimise/bandit.hpp"
#include "solver/search/options.hpp"
#include "solver/search/strategy.hpp"

namespace facet {

/// What the tactics of one worker share.
class Blackboard {
 public:
  /// All must outlive it. `relaxed` may be null.
  Blackboard(const Model& subject, const SearchOptions& flags, Duty part,
             const std::atomic<bool>& stop_flag, const lp::Relaxation* relaxed);

  const Shape& shape();
  const Neighbourhoods& neighbourhoods();
  SubmodelSolver& submodels();
  std::uint64_t submodel_work() const { return submodels_ ? submodels_->work() : 0; }
  /// From 1 downward. The longer that nothing improves, the likelier it is that only the
  /// proof is missing.
  double hope() const;
  /// From 1 downward. A heuristic that has spent this much in vain seldom finds a first solution.
  double patience(std::uint64_t spent) const;
  /// Whether search has run for long enough to bear a setup that reads the whole Model.
  bool affords_setup() const;
  /// Call if the tree would begin with a long solve of the relaxation. If local search can give an
  /// answer before that, it sets `opening`.
  void plan_opening();

  const Model& model;
  const SearchOptions& options;
  const Parameters& parameters;
  const Duty duty;
  const std::atomic<bool>& stop;
  const lp::Relaxation* const relaxation;
  SolutionPool pool;
  std::unique_ptr<local::LocalSearch> walk;  ///< Null until local search starts.
  std::uint64_t work = 0;
  std::uint64_t improved_at = 0;  ///< In work.
  std::uint64_t opening = 0;      ///< The work until which the tree waits.

 private:
  std::uint64_t size_;
  std::optional<SubmodelSolver> submodels_;
  std::optional<Shape> shape_;
  std::optional<Neighbourhoods> neighbourhoods_;
};

/// One of the searches that take turns in a worker.
class Tactic {
 public:
  virtual ~Tactic() = default;

  virtual Source source() const = 0;
  /// Whether it moves in the tree, which must then know of the best solution.
  virtual bool uses_tree() const = 0;
  /// Its weight while nothing progresses. With none, it gets no turn.
  virtual double share() = 0;
  /// Effort so far. Only the rise during a turn counts.
  virtual std::uint64_t work() const = 0;

  /// Begins a turn, or goes on with one. A turn that can be paused is, after about `allowance`. A
  /// solution is better than all in the pool.
  virtual SearchResult play(std::uint64_t allowance) = 0;
  virtual bool is_mid_turn() const { return false; }
  /// What the last turn cost and earned.
  virtual void record(std::uint64_t /*work*/, Reward /*reward*/) {}

  // After a solution.

  virtual model::Assignment take_solution() = 0;
  /// Empty if it is the engine's own search.
  virtual std::string_view finder() const = 0;
};

using Tactics = std::vector<std::unique_ptr<Tactic>>;

class Engine;
class LearningSearch;
class Tree;

// All arguments must outlive the tactic.

std::unique_ptr<Tactic> complete_tactic(Blackboard& board, Tree& tree, Engine& engine);
std::unique_ptr<Tactic> relaxation_tactic(Blackboard& board, Tree& tree, Engine& engine);
std::unique_ptr<Tactic> bound_tactic(Blackboard& board, Tree& tree, LearningSearch& engine);
std::unique_ptr<Tactic> in_place_tactic(Blackboard& board, Tree& tree, Engine& engine);
/// Adds those that read only the Model, as far as the duty and the flags allow.
void add_model_tactics(Blackboard& board, Tactics& all);
std::unique_ptr<Tactic> submodel_tactic(Blackboard& board);
std::unique_ptr<Tactic> annealing_tactic(Blackboard& board);
std::unique_ptr<Tactic> repair_tactic(Blackboard& board);
std::unique_ptr<Tactic> local_tactic(Blackboard& board);
/// Null unless the objective has a bound that its terms do not imply.
std::unique_ptr<Tactic> loosening_tactic(Blackboard& board);

}  // namespace facet
