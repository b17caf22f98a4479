#pragma once

#include <string>

#include "solver/parallel/team.hpp"
#include "solver/search/options.hpp"

namespace facet::flatzinc {

/// The flags that shape a run, bar the time limit.
struct Options : SearchOptions {
  bool intermediate_solutions = false;  ///< -i
  bool statistics = false;              ///< -s
  bool verbose = false;                 ///< -v
  std::uint64_t optimum_limit = 1;      ///< -n-o
  std::size_t processes = 1;            ///< --processes
  parallel::Team* team = nullptr;       ///< Needed for more than one.
  bool explains = false;                ///< --explain
  std::optional<int> profiler_id;       ///< --cp-profiler
  /// Whether each solution is checked against the model before it is printed.
#ifdef NDEBUG
  bool verifies = false;
#else
  bool verifies = true;
#endif
  /// A file with a solution that no learnt clause may rule out; empty for no check.
  std::string debug_solution;
};

}  // namespace facet::flatzinc
