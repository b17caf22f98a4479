#pragma once

#include "parser/model.hpp"
#include "solver/flatzinc/reader.hpp"
#include "solver/flatzinc/warnings.hpp"
#include "solver/search/strategy.hpp"

namespace facet::flatzinc {

/// Adds the stages and restarts that the solve item's annotations ask for. One that is unknown or
/// malformed gets a warning and is skipped.
/// Returns the integer and set variables of each search annotation.
std::vector<std::vector<VariableId>> read_search_annotations(const parser::Model& model,
                                                             Reader& reader, Warnings& warnings,
                                                             Strategy& strategy);

}  // namespace facet::flatzinc
