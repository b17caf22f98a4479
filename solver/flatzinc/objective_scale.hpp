#pragma once

#include <string>

#include <fmt/core.h>

#include "solver/flatzinc/solution_text.hpp"

namespace facet::flatzinc {

/// Relates the values of the variable that search improves to those of the model's objective.
struct ObjectiveScale {
  bool is_maximised;  ///< The variable, which may run against the objective.
  bool is_float;
  Value factor;
  Value amount;

  bool prefers(Value a, Value b) const { return is_maximised ? a > b : a < b; }
  double number(Value value) const {
    return is_float ? float_at(value) : static_cast<double>(factor * value + amount);
  }
  std::string text(Value value) const {
    return is_float ? float_text(float_at(value)) : fmt::format("{}", factor * value + amount);
  }
};

}  // namespace facet::flatzinc
