#pragma once

#include "solver/model/model.hpp"

namespace facet::presolve {

/// Lets a presolved Model be presolved again. The early rules take every literal to be on a
/// Boolean, so each atom on an integer gets a Boolean at the end of the variables.
void reopen(Model& model);

}  // namespace facet::presolve
