#pragma once

#include <algorithm>
#include <cstdint>
#include <ostream>
#include <random>
#include <set>
#include <vector>

#include "solver/iter/range.hpp"
#include "tests/support/catch.hpp"

namespace facet {

inline std::ostream& operator<<(std::ostream& out, Range range) {
  return out << range.min << ".." << range.max;
}

}  // namespace facet

namespace facet::test {

/// The plain model that iterators, views and domains are compared with.
using ValueSet = std::set<Value>;
using Ranges = std::vector<Range>;

inline constexpr Range every_value{-largest_value, largest_value};

/// Draws without the standard distributions, whose results differ between libraries.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : engine_(seed) {}

  Value within(Range range) {
    return range.min + static_cast<Value>(engine_() % static_cast<std::uint64_t>(range.size()));
  }
  Value below(std::size_t count) { return static_cast<Value>(engine_() % count); }
  bool one_in(std::size_t count) { return below(count) == 0; }

  /// Never empty.
  Range range_within(Range frame) {
    const Value a = within(frame);
    const Value b = within(frame);
    return {std::min(a, b), std::max(a, b)};
  }

  /// Of any density, from empty to full.
  ValueSet subset_of(Range frame) {
    const Value tenths = within({0, 10});
    ValueSet values;
    for (Value value = frame.min; value <= frame.max; ++value) {
      if (below(10) < tenths) values.insert(value);
    }
    return values;
  }

 private:
  std::mt19937_64 engine_;
};

inline ValueSet values_in(Range range) {
  ValueSet values;
  for (Value value = range.min; value <= range.max; ++value) values.insert(values.end(), value);
  return values;
}

ValueSet filtered(ValueSet values, auto&& keep) {
  std::erase_if(values, [&](Value value) { return !keep(value); });
  return values;
}

ValueSet mapped(const ValueSet& values, auto&& map) {
  ValueSet images;
  for (const Value value : values) images.insert(map(value));
  return images;
}

/// Adds a range above all others, joining it to the last if they touch.
inline void extend(Ranges& ranges, Range range) {
  if (!ranges.empty() && ranges.back().max + 1 == range.min) {
    ranges.back().max = range.max;
  } else {
    ranges.push_back(range);
  }
}

/// Ascending, non-empty and non-adjacent. That form is unique, so an iterator that yields these
/// ranges has both the right values and the right form.
inline Ranges ranges_of(const ValueSet& values) {
  Ranges ranges;
  for (const Value value : values) extend(ranges, {value, value});
  return ranges;
}

}  // namespace facet::test
