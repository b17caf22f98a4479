#pragma once

#include <atomic>
#include <optional>
#include <vector>

#include "solver/search/engine/tree.hpp"
#include "solver/search/lns/cooling.hpp"
#include "solver/search/lns/neighbourhood_chooser.hpp"
#include "solver/search/lns/restrictor.hpp"
#include "solver/search/lns/solution_pool.hpp"
#include "solver/search/problem.hpp"

namespace facet {

/// Simulated annealing, in which a move is the best way to change one variable within a tiny
/// neighbourhood. Propagation makes each move a solution, however the model ties its variables
/// together. It has a store of its own, which learns nothing and keeps no bound on the objective,
/// so that moves are cheap and may be for the worse.
/// Source: Ropke and Pisinger, "An Adaptive Large Neighborhood Search Heuristic".
class Annealer {
 public:
  /// What it works on. All must outlive it.
  struct Subject {
    const Model& model;
    const Shape& shape;
    const Neighbourhoods& neighbourhoods;
    SolutionPool& pool;
  };

  /// Whether it has an objective and no floats.
  static bool suits(const Model& model);

  Annealer(Subject subject, const SearchOptions& options, std::uint64_t seed,
           const std::atomic<bool>& stop);

  /// Call before the first step, and whenever the pool has a better solution.
  void follow_best();
  /// It leaves a solution that beats the pool for the caller to add.
  void step();
  const model::Assignment& current() const { return current_; }

  /// The coolings since the last better solution that went nowhere else, or came back to its cost.
  int idle_coolings() const { return idle_coolings_; }
  std::uint64_t work() const;

 private:
  Value cost() const { return cost_in(subject_.model, current_); }
  void start_next_cooling();
  bool move(Value slack);
  std::optional<Atom> any_change();
  bool search_below();

  Subject subject_;
  Random random_;
  Problem problem_;
  const Parameters& parameters_ = problem_.options.parameters;
  Tree tree_;
  Restrictor restrictor_;
  NeighbourhoodChooser chooser_;
  Cooling cooling_;
  std::vector<VariableIndex> decisions_;
  model::Assignment current_;
  bool has_started_ = false;
  int idle_coolings_ = 0;
  std::uint64_t own_work_;  ///< Beside that of propagation.
};

}  // namespace facet
