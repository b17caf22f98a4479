#pragma once

#include <string>

#include "parser/model.hpp"
#include "solver/flatzinc/variables.hpp"

namespace facet::flatzinc {

/// Replaces `text` with the assignment of every output and the closing line. The output variables
/// must be fixed.
void format_solution(const parser::Model& model, const Variables& variables, std::string& text);

}  // namespace facet::flatzinc
