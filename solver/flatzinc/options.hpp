#pragma once

#include <cstdint>
#include <optional>

namespace facet::flatzinc {

/// The standard flags of a FlatZinc solver, bar the time limit.
struct Options {
  bool all_solutions = false;                   ///< -a
  bool intermediate_solutions = false;          ///< -i
  std::optional<std::uint64_t> solution_limit;  ///< -n
  bool free_search = false;                     ///< -f
  bool statistics = false;                      ///< -s
  bool verbose = false;                         ///< -v
  std::uint64_t seed = 0;                       ///< -r

  /// Whether a problem with no objective is searched past its first solution.
  bool enumerates() const { return solution_limit ? *solution_limit > 1 : all_solutions; }
};

}  // namespace facet::flatzinc
