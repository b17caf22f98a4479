#pragma once

#include <algorithm>

#include "solver/model/kinds/float.hpp"
#include "solver/model/kinds/int.hpp"
#include "solver/model/model.hpp"

namespace facet::model {

/// Whether the linear relaxation is the whole Model, but for integrality and products of floats.
inline bool is_linear(const Model& model) {
  return std::ranges::all_of(model.constraints, [](const Constraint& constraint) {
    const auto* sum = constraint.as<Linear>();
    return constraint.enforcement == Enforcement::always &&
           (sum != nullptr
                ? sum->op != Comparator::not_equal
                : constraint.is<FloatLinear, FloatComparison, FloatConversion, FloatProduct>());
  });
}

}  // namespace facet::model
