#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "solver/search/engine.hpp"
#include "solver/search/lns/neighbourhood.hpp"
#include "solver/search/shares.hpp"

namespace facet {

/// Large neighbourhood search: short attempts that keep part of the best solution. A neighbourhood
/// grows when it is refuted and shrinks when an attempt gives up on it.
/// Source: Shaw, "Using Constraint Programming and Local Search Methods to Solve Vehicle Routing
/// Problems".
class NeighbourhoodSearch {
 public:
  /// The structure must outlive it.
  NeighbourhoodSearch(Tree& tree, Engine& engine, const Structure& structure);

  bool empty() const { return ways_.empty(); }
  /// One attempt from the root.
  Attempt::Ending step(const Solution& best);
  /// What the last step cost and earned.
  void record(std::uint64_t work, double reward) { shares_.record(current_, work, reward); }
  std::string_view name() const { return ways_[current_].neighbourhood->name(); }

 private:
  /// A neighbourhood and a branching in it.
  struct Way {
    Neighbourhood* neighbourhood;
    bool branches_by_activity;
    double size = 0.1;
    double adjustments = 0;
  };

  std::uint64_t most_failures() const;
  Atom wish(const Solution& best) const;
  void adapt(Attempt::Ending ending, const Solution& best);

  Tree& tree_;
  Engine& engine_;
  Objective objective_;
  Random random_;
  Neighbourhoods neighbourhoods_;
  std::vector<Way> ways_;
  Shares shares_;
  std::size_t current_ = 0;
  std::vector<Atom> kept_;
  std::uint64_t attempts_ = 0;
  std::uint64_t vain_attempts_ = 0;  ///< Halved by each success.
  Value stride_ = 0;                 ///< The gain to wish for.
};

}  // namespace facet
