#pragma once

#include <string>
#include <vector>

#include "solver/lp/program.hpp"
#include "solver/model/assignment.hpp"
#include "solver/support/parameters.hpp"

namespace facet::random_models {

/// Describes a row, cut or bound of the program that rules out one of the solutions. Empty if none
/// does.
std::string audit_program(const lp::Program& program,
                          const std::vector<model::Assignment>& solutions);

}  // namespace facet::random_models
