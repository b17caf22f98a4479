#include "solver/search/branch/float_points.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numeric>
#include <string>

#include <fmt/format.h>

namespace facet {
namespace {

/// The double nearest to digits · 10^exponent, or 0 if that is out of range.
double decimal(long long digits, int exponent) {
  const std::string text = fmt::format("{}e{}", digits, exponent);
  double value = 0;
  std::from_chars(text.data(), text.data() + text.size(), value);
  return value;
}

/// The decimal of fewest digits in a positive range, and the nearest to its middle.
double shortest(double min, double max) {
  // A decimal any longer is in the range by chance, and the middle is more accurate.
  constexpr int most_digits = 12;
  const double middle = std::midpoint(min, max);
  const int top = static_cast<int>(std::floor(std::log10(max)));
  long double scaled = middle / std::pow(10.0L, top);
  for (int exponent = top; exponent > top - most_digits; --exponent) {
    const double candidate = decimal(std::llround(scaled), exponent);
    if (min <= candidate && candidate <= max) return candidate;
    scaled *= 10;
  }
  return middle;
}

/// Halving a range of 600 orders of magnitude would take 2,000 steps, so such a range is taken by
/// exponents: one at a time near 1, and doubling further out.
double simplest_positive(double min, double max) {
  constexpr int ordinary_exponent = 6;
  const double low = std::log10(min);
  const double high = std::log10(max);
  double exponent = std::max(0.0, std::ceil(low));
  if (low > ordinary_exponent) exponent = std::floor(std::min(2 * low, (low + high) / 2));
  if (high < -2 * ordinary_exponent) exponent = std::ceil(std::max(2 * high, (low + high) / 2));
  double power = decimal(1, static_cast<int>(exponent));
  // The logarithm of a double just past a power of ten rounds to a whole number.
  if (power < min) power = decimal(1, static_cast<int>(exponent) + 1);
  return high - low > 2 && min <= power && power <= max ? power : shortest(min, max);
}

}  // namespace

double simplest_between(double min, double max) {
  if (min <= 0 && max >= 0) return 0;
  return min > 0 ? simplest_positive(min, max) : -simplest_positive(-max, -min);
}

double split_between(double min, double max) {
  constexpr double vast = 1e15;
  const double margin = max / 8 - min / 8;
  const double split =
      margin > vast
          ? simplest_between(std::nextafter(min, max), std::nextafter(max, min))
          : simplest_between(min + 3 * margin, std::max(min + 3 * margin, max - 3 * margin));
  return std::clamp(split, min, std::nextafter(max, min));
}

}  // namespace facet
