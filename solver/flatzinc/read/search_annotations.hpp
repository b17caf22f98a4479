#pragma once

#include "solver/flatzinc/read/operand_reader.hpp"
#include "solver/flatzinc/read/warnings.hpp"
#include "solver/model/search_plan.hpp"

namespace facet::flatzinc {

/// What the solve item's annotations ask for. One that is unknown or malformed gets a warning and
/// is skipped.
model::SearchPlan read_search_plan(const parser::Model& source, OperandReader& reader,
                                   Warnings& warnings);

}  // namespace facet::flatzinc
