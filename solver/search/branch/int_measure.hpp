#pragma once

#include "solver/view/int_var.hpp"

namespace facet {

/// What the choice of a variable reads of an integer.
struct IntMeasure {
  static const Variable& variable(IntVar x) { return x.variable(); }
  static const Variable& variable(const IntView auto& x) requires requires { x.operand(); }
  { return variable(x.operand()); }
  static Value size(const IntView auto& x) { return x.size(); }
  static Value min(const IntView auto& x) { return x.min(); }
  static Value max(const IntView auto& x) { return x.max(); }
  static Value regret(const IntView auto& x) {
    return x.min() == x.max() ? 0 : value_at(x.ranges(), 1) - x.min();
  }
};

}  // namespace facet
