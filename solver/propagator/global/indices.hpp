#pragma once

#include <optional>
#include <vector>

#include "solver/kernel/store.hpp"
#include "solver/view/affine.hpp"

namespace facet {

/// Confines `xs` to as many indices from `first` on, and returns views that count those from 0.
/// If that fails, so does the store, and there are no views.
inline std::optional<std::vector<ShiftedVar>> as_indices(Store& store,
                                                         const std::vector<ShiftedVar>& xs,
                                                         Value first) {
  for (const ShiftedVar x : xs) {
    if (!x.raise_min(store, first, unconditionally) ||
        !x.lower_max(store, first + std::ssize(xs) - 1, unconditionally)) {
      store.require(false);
      return std::nullopt;
    }
  }
  return each(xs, [&](ShiftedVar x) { return offset(x, -first); });
}

}  // namespace facet
