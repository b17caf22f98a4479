#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/bool.hpp"

namespace facet {

/// x₁ ⊕ … ⊕ xₙ: an odd number are true. With one view negated it is equivalence.
void post_parity(Poster poster, std::vector<Literal> xs);

}  // namespace facet
