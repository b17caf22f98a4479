#pragma once

#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <vector>

#include "solver/view/float_var.hpp"

namespace facet {

inline constexpr double default_precision = 1e-6;
/// No precision is finer than this part of the value.
inline constexpr double relative_precision = 1e-9;

inline double precision_at(double value, double precision = default_precision) {
  return std::max(precision, relative_precision * magnitude(value));
}

inline bool is_settled(FloatVar x, double precision = default_precision) {
  return x.last() - x.first() <= precision_at(x.first(), precision);
}

/// The floats by which solutions are told apart, and how finely.
class ShownFloats {
 public:
  void show(std::vector<FloatVar> xs) { xs_ = std::move(xs); }
  /// The first precision given for a variable stands.
  void set_precision(FloatVar x, double precision) {
    precisions_.emplace(x.variable().id, precision);
  }

  bool empty() const { return xs_.empty(); }
  bool are_settled() const {
    return std::all_of(xs_.begin(), xs_.end(),
                       [&](FloatVar x) { return is_settled(x, precision_of(x)); });
  }

  /// The same for values of a fixed x that lie in one step of a grid as fine as its precision.
  double step_of(FloatVar x) const {
    // An irrational shift keeps the grid's lines away from short decimals.
    constexpr double shift = 0.381966011250105;
    const double precision = std::max(precision_of(x), std::numeric_limits<double>::min());
    const double size = magnitude(x.first());
    const double knee = precision / relative_precision;
    const double steps = size <= knee ? size / precision
                                      : (1 + std::log(size) - std::log(knee)) / relative_precision;
    return std::floor(std::copysign(steps, x.first()) + shift);
  }

 private:
  double precision_of(FloatVar x) const {
    const auto found = precisions_.find(x.variable().id);
    return found == precisions_.end() ? default_precision : found->second;
  }

  std::vector<FloatVar> xs_;
  std::unordered_map<VariableId, double> precisions_;
};

}  // namespace facet
