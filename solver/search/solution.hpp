#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "solver/kernel/store.hpp"
#include "solver/post/variables.hpp"

namespace facet {

/// The values of a solution, apart from the store that held it.
struct Solution {
  /// Of the first `count` variables, which must be fixed.
  static Solution held_by(const Store& store, std::uint32_t count);
  /// The same for a solution of the Model, where propagation from the root fills in what posting
  /// made. Those values are only a guess if the root has ruled the solution out.
  static Solution completing(const model::Assignment& values, post::Variables& variables,
                             std::uint32_t count);

  bool covers(VariableId variable) const { return index_of(variable) < values.size(); }
  Value value_of(VariableId variable) const { return values[index_of(variable)]; }
  bool holds(Atom atom) const;

  std::vector<Value> values;  ///< By variable.
  /// The domain of each half of a set, which has no one value.
  std::unordered_map<VariableId, std::vector<Range>> set_halves;
};

}  // namespace facet
