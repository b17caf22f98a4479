#pragma once

#include "solver/parallel/audience.hpp"
#include "solver/view/float_ordinal.hpp"

namespace facet::parallel {

/// Relates the values of the variable that search improves to those of the model's objective.
struct ObjectiveScale {
  bool is_maximised;  ///< The variable, which may run against the objective.
  bool is_float;
  Value factor;
  Value amount;

  bool prefers(Value a, Value b) const { return is_maximised ? a > b : a < b; }
  Number number(Value value) const {
    return is_float ? Number(float_at(value)) : Number(factor * value + amount);
  }
};

}  // namespace facet::parallel
