#pragma once

#include <variant>
#include <vector>

#include "solver/model/assignment.hpp"
#include "solver/model/constraint.hpp"

namespace facet::presolve {

/// The way back from a presolved Model: a stack with a step for each variable that was removed.
class Postsolve {
 public:
  /// A constraint gives its product, or the root of its equation, where the variable has the
  /// coefficient ±1. If it is enforced, the variable is that of its literal, which is to tell
  /// whether it holds.
  using Definition = std::variant<model::Term, model::Literal, const model::Constraint*>;

  /// The variable takes the value of `definition`, which is on those that are still in the Model.
  void push(model::VariableIndex variable, Definition definition) {
    steps_.push_back({variable, definition});
  }

  /// Turns a solution of the presolved Model into one of the original.
  void restore(model::Assignment& solution) const;

 private:
  struct Step {
    model::VariableIndex variable;
    Definition definition;
  };

  std::vector<Step> steps_;
};

}  // namespace facet::presolve
