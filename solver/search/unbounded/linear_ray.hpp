#pragma once

#include "solver/model/assignment.hpp"
#include "solver/search/unbounded/true_bounds.hpp"

namespace facet::unbounded {

/// Whether the floats can move without end from this solution, along a line on which the objective
/// improves. The simplex finds the line, so it reaches programs that exact elimination cannot. Each
/// row must hold along it to within the precision of a double.
bool has_linear_ray(const Model& model, const std::vector<Piece>& pieces,
                    const model::Assignment& solution, const Parameters& parameters);

}  // namespace facet::unbounded
