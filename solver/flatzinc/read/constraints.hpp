#pragma once

#include "solver/flatzinc/read/operand_reader.hpp"
#include "solver/flatzinc/read/warnings.hpp"
#include "solver/model/model.hpp"

namespace facet::flatzinc {

/// Adds every constraint of the source through the builtin table. Throws InputError.
void read_constraints(const parser::Model& source, OperandReader& reader, Warnings& warnings,
                      model::Origins& origins, Model& model);

}  // namespace facet::flatzinc
