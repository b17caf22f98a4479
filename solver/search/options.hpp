#pragma once

#include <cstdint>
#include <optional>

#include "solver/lp/simplex.hpp"
#include "solver/support/parameters.hpp"

namespace facet {

class TreeAudience;

enum class LearningMode : std::uint8_t { automatic, on, off };

enum class RelaxationMode : std::uint8_t { automatic, on, off };
enum class LocalSearchMode : std::uint8_t { automatic, only, off };
enum class SetDomains : std::uint8_t { bounds, diagrams };

/// The flags that shape a search.
struct SearchOptions {
  bool all_solutions = false;                   ///< -a
  std::optional<std::uint64_t> solution_limit;  ///< -n
  bool free_search = false;                     ///< -f
  std::uint64_t seed = 0;                       ///< -r
  std::size_t workers = 1;                      ///< -p, times the number of processes
  LearningMode learning = LearningMode::automatic;
  RelaxationMode relaxation = RelaxationMode::automatic;
  LocalSearchMode local_search = LocalSearchMode::automatic;
  SetDomains set_domains = SetDomains::bounds;
  lp::SimplexMaker make_simplex = lp::make_clp;
  TreeAudience* tree_audience = nullptr;  ///< For the workers' own searches.
  bool presolves = true;
  /// Whether it searches a submodel for another search, and so has no tactics of its own.
  bool is_nested = false;
  Parameters parameters;

  /// Whether a problem with no objective is searched past its first solution.
  bool enumerates() const { return solution_limit ? *solution_limit > 1 : all_solutions; }
};

}  // namespace facet
