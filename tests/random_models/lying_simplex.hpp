#pragma once

#include "solver/lp/simplex.hpp"

namespace facet::random_models {

/// Clp, but with random numbers for many of its duals, rays and rows of the inverse basis. Now and
/// then it also calls a feasible program infeasible, or breaks down.
std::unique_ptr<lp::Simplex> make_lying_simplex(int column_count, const std::atomic<bool>& stop);

}  // namespace facet::random_models
