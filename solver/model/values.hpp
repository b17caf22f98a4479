#pragma once

#include <algorithm>
#include <vector>

#include "solver/model/operands.hpp"

// What several meanings ask of lists of values.

namespace facet::model {

inline bool has_index(const List auto& list, Wide i) { return i >= 0 && i < std::ssize(list); }

/// Ascending, and each once.
inline std::vector<Value> distinct(Values xs) {
  std::vector<Value> values(xs.begin(), xs.end());
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
  return values;
}

}  // namespace facet::model
