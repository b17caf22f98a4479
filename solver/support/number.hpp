#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

namespace facet {

using Value = std::int64_t;
/// For sums and products that may not fit a Value.
__extension__ using Wide = __int128;

/// Variables range over ±largest_value, so a sum or difference of two values never wraps.
inline constexpr Value largest_value = (Value{1} << 62) - 1;
/// Elements lie within ±largest_element, so that every cardinality is a valid value.
inline constexpr Value largest_element = Value{1} << 60;
/// Stands for any number above every domain.
inline constexpr Value beyond = largest_value + 1;

template <class Number>
constexpr Number magnitude(Number n) {
  return n < 0 ? -n : n;
}

/// ⌊dividend / divisor⌋ for a positive divisor. C++ itself rounds toward zero.
template <class Number>
constexpr Number floor_div(Number dividend, Number divisor) {
  return dividend / divisor - (dividend % divisor < 0 ? 1 : 0);
}

/// ⌈dividend / divisor⌉ for a positive divisor.
template <class Number>
constexpr Number ceil_div(Number dividend, Number divisor) {
  return dividend / divisor + (dividend % divisor > 0 ? 1 : 0);
}

/// The greatest common divisor of two numbers that are not negative. `std::gcd` takes no Wide.
constexpr Wide common_factor(Wide a, Wide b) {
  while (b != 0) a = std::exchange(b, a % b);
  return a;
}

/// A Value that compares with every domain value as `n` does.
constexpr Value saturate(Wide n) {
  return static_cast<Value>(std::clamp<Wide>(n, -beyond, beyond));
}

/// `std::popcount` is a library call on a baseline x86-64, and slower than this.
constexpr Value count_bits(std::uint64_t word) {
  word -= word >> 1 & 0x5555555555555555;
  word = (word & 0x3333333333333333) + (word >> 2 & 0x3333333333333333);
  return static_cast<Value>(((word + (word >> 4)) & 0x0f0f0f0f0f0f0f0f) * 0x0101010101010101 >> 56);
}

constexpr Value saturated_product(Value a, Value b) { return saturate(Wide{a} * b); }

}  // namespace facet
