#pragma once

#include <vector>

#include "solver/lp/program.hpp"

namespace facet::lp {

/// A power of two for each column, in which to measure it so that the coefficients of each row are
/// of like size. Source: Tomlin, "On Scaling Linear Programming Problems".
std::vector<double> column_units(const Program& program);

/// The power of two that brings the row's largest coefficient near to 1.
double row_scale(const Row& row, const std::vector<double>& units);

}  // namespace facet::lp
