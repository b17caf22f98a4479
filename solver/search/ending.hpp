#pragma once

#include <cstdint>

namespace facet {

enum class Ending : std::uint8_t {
  unfinished,
  complete,
  /// No solution within the range of values is better, but one beyond it might be.
  complete_in_range,
  unbounded,
};

}  // namespace facet
