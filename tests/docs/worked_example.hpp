#pragma once

// The first two blocks of docs/adding-a-constraint.md, each in the namespace where it belongs.

#include <algorithm>

#include "solver/model/operands.hpp"
#include "solver/propagator/poster.hpp"
#include "solver/view/minus.hpp"

namespace facet::model {
#include "example_kind.inc"
}  // namespace facet::model

namespace facet {
#include "example_propagator.inc"
}  // namespace facet
