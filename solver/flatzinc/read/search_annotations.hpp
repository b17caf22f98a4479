#pragma once

#include "solver/flatzinc/read/operand_reader.hpp"
#include "solver/flatzinc/read/warnings.hpp"
#include "solver/model/model.hpp"
#include "solver/model/search_plan.hpp"

namespace facet::flatzinc {

/// Adds what the solve item's annotations ask for to the Model's plan, and to `goals`. One that is
/// unknown or malformed gets a warning and is skipped.
void read_search_annotations(const parser::Model& source, OperandReader& reader, Warnings& warnings,
                             Model& model, std::vector<model::Objective>& goals);

/// Throws ArgumentError.
model::Objective read_goal(const parser::Model& source, parser::Expression e, bool is_maximised,
                           OperandReader& reader, model::Pool& pool);

}  // namespace facet::flatzinc
