#pragma once

#include <functional>
#include <variant>
#include <vector>

#include "solver/model/assignment.hpp"
#include "solver/propagator/poster.hpp"
#include "solver/view/set_var.hpp"

namespace facet {

using IntOrSet = std::variant<IntVar, SetVar>;
/// Takes a value for each operand, in order.
using Meaning = std::function<bool(const model::Assignment&)>;

/// The operands satisfy `holds`. It prunes nothing, and only judges once they are all fixed.
void post_meaning(Poster poster, const std::vector<IntOrSet>& operands, const Meaning& holds);

}  // namespace facet
