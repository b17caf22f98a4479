#pragma once

#include <algorithm>
#include <unordered_map>
#include <vector>

#include "solver/local/measure.hpp"

namespace facet::local {

/// A number for each value, 0 at first. Those near the terms' least value are in an array.
class Tally {
 public:
  explicit Tally(Range near) : first_(near.min), near_(near.size()) {}
  Tally(model::Terms xs, const Model& model) {
    Range hull{largest_value, -largest_value};
    for (const Term x : xs) {
      const Range base = is_constant(x) ? Range{0, 0} : model.variables[x.variable].bounds();
      for (const Value end : {base.min, base.max}) {
        const Value value = saturate(Wide{x.factor} * end + x.amount);
        hull = {std::min(hull.min, value), std::max(hull.max, value)};
      }
    }
    first_ = hull.min;
    near_.resize(std::clamp<Wide>(Wide{hull.max} - hull.min + 1, 0, 16 * Wide(xs.size())));
  }

  Value operator[](Value value) const {
    if (is_near(value)) return near_[value - first_];
    const auto entry = far_.find(value);
    return entry == far_.end() ? 0 : entry->second;
  }
  /// Gives the new number.
  Value add(Value value, Value amount) {
    if (is_near(value)) return near_[value - first_] += amount;
    const Value sum = far_[value] += amount;
    if (sum == 0) far_.erase(value);
    return sum;
  }

 private:
  bool is_near(Value value) const {
    return value >= first_ && Wide{value} - first_ < Wide(near_.size());
  }

  Value first_ = 0;
  std::vector<Value> near_;
  std::unordered_map<Value, Value> far_;
};

/// The first term from a random place on that meets a test, or else null.
const Term* find_from_anywhere(model::Terms xs, Setting& setting, auto&& is_wanted) {
  const auto i = setting.find_from_anywhere(
      xs.size(), [&](std::size_t k) { return !is_constant(xs[k]) && is_wanted(xs[k]); });
  return i ? &xs[*i] : nullptr;
}

}  // namespace facet::local
