#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "solver/search/engine/engine.hpp"
#include "solver/search/lns/neighbourhood.hpp"
#include "solver/search/optimise/bandit.hpp"

namespace facet {

/// Large neighbourhood search: short searches that assume part of the best solution. A
/// neighbourhood grows when it is refuted and shrinks when search gives up on it. Source: Shaw,
/// "Using Constraint Programming and Local Search Methods to Solve Vehicle Routing Problems".
class NeighbourhoodSearch {
 public:
  /// The structure must outlive it.
  NeighbourhoodSearch(Tree& tree, Engine& engine, const Structure& structure);

  bool empty() const { return arms_.empty(); }
  /// Searches one neighbourhood, from the root.
  Assumptions::Result step(const Solution& best);
  /// What the last step cost and earned.
  void record(std::uint64_t work, double reward) { bandit_.record(current_, work, reward); }
  std::string_view name() const { return arms_[current_].neighbourhood->name(); }

 private:
  /// A neighbourhood and a branching in it.
  struct Arm {
    Neighbourhood* neighbourhood;
    bool branches_by_activity;
    double size;
    double adjustments = 0;
  };

  std::uint64_t most_failures() const;
  Atom wish(const Solution& best) const;
  void adapt(Assumptions::Result ending, const Solution& best);

  Tree& tree_;
  Engine& engine_;
  Objective objective_;
  Random random_;
  Neighbourhoods neighbourhoods_;
  std::vector<Arm> arms_;
  Bandit bandit_;
  std::size_t current_ = 0;
  std::vector<Atom> kept_;
  std::uint64_t steps_ = 0;
  std::uint64_t vain_steps_ = 0;  ///< Halved by each success.
  Value stride_ = 0;              ///< The gain to wish for.
};

}  // namespace facet
