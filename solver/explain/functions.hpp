#pragma once

#include <optional>

#include "solver/model/model.hpp"

namespace facet::explain {

/// A constraint that can be met by its result alone, whatever its arguments are.
struct TotalFunction {
  model::Term result;
  Range range;  ///< It covers every value that the result could need.
};

/// `defined` is the variable to take as the result, where there is a choice.
std::optional<TotalFunction> as_total_function(const Model& model,
                                               const model::Constraint& constraint,
                                               model::VariableIndex defined);

/// Gives such a function, if it is neither a sum nor reified, another result.
void replace_result(model::Constraint& constraint, model::Term result, model::Pool& pool);

}  // namespace facet::explain
