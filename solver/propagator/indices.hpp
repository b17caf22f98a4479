#pragma once

#include <optional>
#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/affine.hpp"

namespace facet {

/// Confines `xs` to as many indices from `first` on, and returns views that count those from 0.
/// If that fails, so does the store, and there are no views.
inline std::optional<std::vector<ShiftedVar>> as_indices(Store& store,
                                                         const std::vector<ShiftedVar>& xs,
                                                         Value first) {
  for (const ShiftedVar x : xs) {
    if (!confine(store, x, {first, first + std::ssize(xs) - 1})) return std::nullopt;
  }
  return each(xs, [&](ShiftedVar x) { return offset(x, -first); });
}

}  // namespace facet
