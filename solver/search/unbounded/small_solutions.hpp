#pragma once

#include <vector>

#include "solver/search/unbounded/true_bounds.hpp"

namespace facet::unbounded {

/// The loose variables that a solution might need beyond the solver's range, by variable.
///
/// With all else fixed, most constraints are a choice among linear inequalities. If n variables
/// can meet those at all, they can within (n + 1) · n · B · Δ, where B bounds the constants and Δ
/// the subdeterminants. Differences leave Δ at 1, and any other row multiplies it by its norm at
/// most. Source: Schrijver, "Theory of Linear and Integer Programming", sections 17.1 and 19.1.
std::vector<bool> find_large_variables(const Model& model, const std::vector<Piece>& pieces,
                                       const TrueBounds& bounds);

/// Whether the model has a solution within the solver's range that meets the bounds, if any does.
bool is_range_enough(const Model& model, const std::vector<Piece>& pieces,
                     const TrueBounds& bounds);

}  // namespace facet::unbounded
