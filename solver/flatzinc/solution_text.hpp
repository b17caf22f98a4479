#pragma once

#include <string>
#include <string_view>

#include "parser/model.hpp"
#include "solver/flatzinc/variables.hpp"
#include "solver/search/float_precision.hpp"

namespace facet::flatzinc {

/// Replaces `text` with the assignment of every output and the closing line. The output variables
/// must be fixed.
void format_solution(const parser::Model& model, const Variables& variables, std::string& text);

/// The same for solutions that show nothing different, to the precision of their floats.
std::string solution_key(const parser::Model& model, const Variables& variables,
                         const ShownFloats& floats);

/// A name from JSON may need MiniZinc's quotes, or it could pass for a comment or a status line.
std::string printed_name(std::string_view name);

/// The shortest float literal that reads back as `value`.
std::string float_text(double value);

}  // namespace facet::flatzinc
