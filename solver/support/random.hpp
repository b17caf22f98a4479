#pragma once

#include <cstdint>
#include <random>

#include "solver/support/number.hpp"

namespace facet {

/// The same numbers for one seed on every platform, which the standard distributions do not
/// promise.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  /// Within 0..count - 1.
  Value below(Value count) {
    return static_cast<Value>(engine_() % static_cast<std::uint64_t>(count));
  }
  /// From 0 to just under 1.
  double fraction() { return static_cast<double>(engine_() >> 11) * 0x1p-53; }
  bool coin() { return below(2) == 0; }
  void shuffle(auto& items) {
    for (Value i = 1; i < std::ssize(items); ++i) std::swap(items[i], items[below(i + 1)]);
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace facet
