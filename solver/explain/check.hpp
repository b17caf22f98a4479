#pragma once

#include <atomic>
#include <optional>

#include "solver/explain/suspects.hpp"
#include "solver/search/options.hpp"

namespace facet::explain {

/// What a search of limited effort has found out about some groups.
struct Check {
  enum class Verdict : std::uint8_t { satisfiable, unsatisfiable, unknown };

  Verdict verdict = Verdict::unknown;
  std::uint64_t work = 0;
  /// Those of them that the refutation needed, if it can tell.
  std::optional<Groups> core = {};
};

/// The flags of a run, as they apply to a search for any one solution.
SearchOptions for_checks(SearchOptions options);

/// The work of presolving and posting a Model.
inline std::uint64_t setup_work(const Model& model) {
  return 50'000 + 300 * (model.variables.size() + model.constraints.size());
}

/// Presolves a Model, and searches it with all tactics. Throws ModelError.
Check check_afresh(Model model, const SearchOptions& options, std::uint64_t most_work,
                   const std::atomic<bool>& stop);

}  // namespace facet::explain
