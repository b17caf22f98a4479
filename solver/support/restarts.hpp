#pragma once

#include <cstdint>

namespace facet {

/// When to start again from the root.
struct RestartPolicy {
  enum class Kind : std::uint8_t { none, constant, linear, luby, geometric };

  Kind kind = Kind::none;
  std::uint64_t scale = 1;
  double base = 1;

  /// The failures allowed in the run that follows `restarts` restarts.
  std::uint64_t limit(std::uint64_t restarts) const;
};

/// 1, 1, 2, 1, 1, 2, 4, 1, … from index 1.
/// Source: Luby, Sinclair and Zuckerman, "Optimal Speedup of Las Vegas Algorithms".
std::uint64_t luby(std::uint64_t index);

}  // namespace facet
