#pragma once

#include <span>
#include <string>
#include <string_view>

// What to tell a user whose constraint is not in the builtin table. Each function gives the end of
// a message, which is empty if there is nothing useful to say.
namespace facet::flatzinc {

/// The nearest of the `known` names, and whether the model seems flattened for another solver.
std::string advice_on_unknown(std::string_view name, std::span<const std::string_view> known);

/// Solvers give the same global different arguments.
std::string advice_on_arity(std::string_view name);

}  // namespace facet::flatzinc
