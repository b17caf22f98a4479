#pragma once

#include <variant>
#include <vector>

#include "solver/model/assignment.hpp"

namespace facet::presolve {

/// The way back from a presolved Model: a stack with a step for each variable that was removed.
class Postsolve {
 public:
  /// The variable takes the value of `definition`, which is on one that is still in the Model.
  void push(model::VariableIndex variable, std::variant<model::Term, model::Literal> definition) {
    steps_.push_back({variable, definition});
  }

  /// Turns a solution of the presolved Model into one of the original.
  void restore(model::Assignment& solution) const {
    for (auto step = steps_.rbegin(); step != steps_.rend(); ++step) {
      solution.set_integer(step->variable,
                           std::visit([&](auto x) { return solution[x]; }, step->definition));
    }
  }

 private:
  struct Step {
    model::VariableIndex variable;
    std::variant<model::Term, model::Literal> definition;
  };

  std::vector<Step> steps_;
};

}  // namespace facet::presolve
