#pragma once

#include <vector>

#include "solver/model/kinds/element.hpp"
#include "solver/model/model.hpp"
#include "solver/support/parameters.hpp"

namespace facet {

using model::VariableIndex;

/// What a Model shows of its structure, for the neighbourhoods that go by that.
struct Shape {
  struct Task {
    model::Literal presence;
    model::Term start, duration, height;
  };
  struct Tour {
    model::Terms successors;
    Value first;
    /// By node, the constant cost of each arc from it, if the model has a table for that.
    std::vector<const model::Element<model::Term>*> costs;
  };

  Shape(const Model& model, const Parameters& parameters);

  /// The variables that a solution is made of, as the model groups them.
  std::vector<std::vector<VariableIndex>> arrays;
  /// The variables of each constraint.
  std::vector<std::vector<VariableIndex>> scopes;
  /// The tasks of each scheduling constraint.
  std::vector<std::vector<Task>> resources;
  std::vector<Tour> tours;
};

/// Whether it is an integer with one value left.
inline bool is_settled(const model::Variable& x) {
  return x.type <= model::Type::integer && x.bounds().min == x.bounds().max;
}

}  // namespace facet
