#pragma once

#include <cstdint>
#include <iterator>
#include <random>

#include "solver/iter/range.hpp"

namespace facet::harness {

/// Avoids the standard distributions, whose results differ between libraries.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  std::size_t below(std::size_t count) { return engine_() % count; }
  bool one_in(std::size_t count) { return below(count) == 0; }
  Value within(Range range) { return range.min + static_cast<Value>(below(range.size())); }
  const auto& pick(const auto& choices) { return choices[below(std::size(choices))]; }

 private:
  std::mt19937_64 engine_;
};

}  // namespace facet::harness
