#pragma once

#include "solver/flatzinc/check/checker.hpp"
#include "solver/flatzinc/variables.hpp"

namespace facet::flatzinc {

/// The solution that the store holds, as plain values for the checker.
check::Assignment assignment_of(const parser::Model& model, const Variables& variables);

}  // namespace facet::flatzinc
