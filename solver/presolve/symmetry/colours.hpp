#pragma once

#include "solver/presolve/symmetry/value_classes.hpp"

namespace facet::presolve {

/// The classes whose values are interchangeable but for their maximum, which is wanted low. That is
/// no symmetry, yet numbering the colours by their first use makes no solution worse.
std::vector<ValueClasses::Class> find_colourings(Workspace& work,
                                                 std::span<const ValueClasses::Class> classes);

}  // namespace facet::presolve
