#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/affine.hpp"

namespace facet {

/// Each value of `chain` but the first occurs in xs only after the one before it has.
void post_precede_chain(Poster poster, const std::vector<Value>& chain,
                        const std::vector<ShiftedVar>& xs);

/// The same for the chain 1, 2, 3 and so on without end.
void post_precede_sequence(Poster poster, const std::vector<ShiftedVar>& xs);

}  // namespace facet
