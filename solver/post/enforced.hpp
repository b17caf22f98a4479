#pragma once

#include <vector>

#include "solver/post/variables.hpp"

namespace facet::post {

/// Posts, under their enforcing literals, constraints whose post functions take none.
class Enforcer {
 public:
  explicit Enforcer(Variables& variables) : variables_(variables) {}

  /// The constraint may have no floats. Throws ModelError.
  void post(const model::Constraint& constraint);

 private:
  void guard(Literal b, const Model& excerpt, const std::vector<model::VariableIndex>& originals);

  Variables& variables_;
  std::vector<model::VariableIndex> indices_;  ///< For a Renumbering.
};

}  // namespace facet::post
