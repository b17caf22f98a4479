#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "solver/search/choices.hpp"

namespace facet::flatzinc {

/// The flags that shape a run, bar the time limit.
struct Options {
  bool all_solutions = false;                   ///< -a
  bool intermediate_solutions = false;          ///< -i
  std::optional<std::uint64_t> solution_limit;  ///< -n
  bool free_search = false;                     ///< -f
  bool statistics = false;                      ///< -s
  bool verbose = false;                         ///< -v
  std::uint64_t seed = 0;                       ///< -r
  std::size_t workers = 1;                      ///< -p
  LearningMode learning = LearningMode::automatic;
  bool presolves = true;
  /// Whether each solution is checked against the model before it is printed.
#ifdef NDEBUG
  bool verifies = false;
#else
  bool verifies = true;
#endif
  /// A file with a solution that no learnt clause may rule out; empty for no check.
  std::string debug_solution;

  /// Whether a problem with no objective is searched past its first solution.
  bool enumerates() const { return solution_limit ? *solution_limit > 1 : all_solutions; }
};

}  // namespace facet::flatzinc
