#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "solver/support/number.hpp"
#include "solver/support/parameters.hpp"

namespace facet {

/// A dual feasible function: sizes that fit the capacity together still do once all are scaled. It
/// rounds large sizes up by the room that they must waste, so that their total is a better bound.
/// Source: Carlier, Clautiaux and Moukrim, "New reduction procedures and lower bounds for the
/// two-dimensional bin packing problem with fixed orientation".
struct SizeScale {
  enum class Kind : std::uint8_t {
    /// Sizes below the unit count for nothing, and those that leave less room for everything. This
    /// gives Martello and Toth's bound.
    threshold,
    /// Sizes count the whole units that they hold, and large ones those that they displace.
    units,
  };

  /// It never falls as the size grows, and is at most the size + 2 or twice the size.
  Value operator()(Value size) const;

  Kind kind;
  Value capacity;
  Value unit;  ///< From 2 to half the capacity, rounded up.
};

/// A size that is needed so many times, or for so long. Neither is negative.
struct Demand {
  Value size;
  Value count = 1;
};

/// The scale under which the demands fill the most capacities, if that is clearly more than
/// they fill unscaled.
std::optional<SizeScale> tightest_scale(std::span<const Demand> demands, Value capacity,
                                        const Parameters& parameters);

}  // namespace facet
