#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "parser/model.hpp"
#include "solver/flatzinc/variables.hpp"

namespace facet::flatzinc {

/// Tells when an objective has run as far as the range of variables lets it: the model gives it no
/// bound, it is vast, and it or a variable that it is tied to has no room for another step.
class RangeEdge {
 public:
  explicit RangeEdge(const parser::Model& model) : model_(model) {}

  /// At a solution of a model with an objective.
  bool is_reached(const Variables& variables);

 private:
  /// The variables with no declared bound that constraints among such variables tie to the
  /// objective, and the longest stride that their coefficients could force.
  struct Ties {
    std::vector<std::size_t> variables;
    Value step = 1;
  };

  bool is_open(std::size_t variable, bool is_upper) const;
  std::vector<std::size_t> open_variables_in(const parser::Constraint& constraint) const;
  Ties find_ties(std::size_t objective) const;

  const parser::Model& model_;
  std::optional<Ties> ties_;  ///< Found only once an objective is vast.
};

}  // namespace facet::flatzinc
