#pragma once

#include "solver/search/unbounded/true_bounds.hpp"

namespace facet::unbounded {

/// Asks the linear relaxation, over the true bounds. False if that shows that no solution meets the
/// limits. Otherwise it adds limits on the variables that have one bound, if their sum has another.
bool narrow_by_relaxation(const Model& model, const std::vector<Piece>& pieces,
                          const Parameters& parameters, Limits& limits);

}  // namespace facet::unbounded
