#pragma once

#include "solver/explain/suspects.hpp"

namespace facet::explain {

/// The Model in which each group holds if its *selector* is true. Those are new Booleans, in the
/// order of the groups, right after the Model's own variables. It may have no floats.
Model with_selectors(const Suspects& suspects);

}  // namespace facet::explain
