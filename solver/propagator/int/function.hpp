#pragma once

#include <optional>
#include <span>
#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/int_var.hpp"

namespace facet {

/// A partial function. A result past the range of variables may be saturated.
using Evaluate = std::optional<Value> (*)(std::span<const Value> arguments);

/// result = f(arguments), acted on once the arguments are fixed. It gives the `_reif` and `_imp`
/// forms of the functional builtins, which MiniZinc itself keeps at the top level.
void post_function(Poster poster, Evaluate f, std::vector<IntVar> arguments, IntVar result);

}  // namespace facet
