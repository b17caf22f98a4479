#pragma once

#include <cstdint>

namespace facet {

// clang-format off
enum class Elementary : std::uint8_t {
  sqrt, exp, ln, log2, log10, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh,
};
// clang-format on

/// How a float x stands to an integer n.
enum class Conversion : std::uint8_t {
  to_float,  ///< x is the double nearest to n.
  floor,     ///< n = ⌊x⌋
  ceiling,   ///< n = ⌈x⌉
  round,     ///< n is the integer nearest to x, and the one further from zero of two.
};

}  // namespace facet
