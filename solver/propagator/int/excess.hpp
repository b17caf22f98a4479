#pragma once

#include <vector>

#include "solver/kernel/context.hpp"

namespace facet {

/// The bound of a term, and what that has added to a sum since the root.
struct Gain {
  Atom bound;
  Wide amount;
};

/// Adds the bounds, after spending up to `slack` on leaving some out and weakening one.
void explain_within(Reason& why, const Past& past, std::vector<Gain>& gains, Wide slack);

}  // namespace facet
