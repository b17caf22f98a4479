#pragma once

#include <vector>

#include "solver/local/measure.hpp"

namespace facet::local {

/// A variable that local search computes from the other operands of a constraint.
struct Definition {
  /// In place of an operand's, for the enforcing literal.
  static constexpr Place by_truth = ~Place{0};

  VariableIndex variable;
  std::size_t constraint;
  Place place;
  Term term;  ///< The operand at that place.
};

/// At most one for each variable, and each after those that it reads.
std::vector<Definition> find_definitions(const Model& model);

}  // namespace facet::local
