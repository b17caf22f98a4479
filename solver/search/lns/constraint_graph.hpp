#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "solver/model/operands.hpp"
#include "solver/support/random.hpp"

namespace facet {

/// Variables, joined by the constraints that they share.
class ConstraintGraph {
 public:
  /// The scopes must outlive it.
  ConstraintGraph(const std::vector<std::vector<model::VariableIndex>>& scopes,
                  std::uint32_t variable_count);

  /// Visits variables outward from `seeds`, while `visit` returns true. Crossing a constraint takes
  /// a random time that grows with its size, so one that is on everything joins things last.
  void spread(std::span<const model::VariableIndex> seeds, Random& random,
              const std::function<bool(model::VariableIndex)>& visit);

 private:
  static constexpr std::size_t horizon = 1024;

  std::vector<std::vector<model::VariableIndex>> arrivals_{horizon};
  const std::vector<std::vector<model::VariableIndex>>& scopes_;
  std::vector<std::vector<std::uint32_t>> scopes_of_;  ///< By variable.
  // The last spread that met each.
  std::vector<std::uint64_t> variable_stamps_;
  std::vector<std::uint64_t> scope_stamps_;
  std::uint64_t stamp_ = 0;
};

}  // namespace facet
