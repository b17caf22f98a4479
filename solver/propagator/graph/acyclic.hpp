#pragma once

#include <span>
#include <vector>

#include "solver/propagator/poster.hpp"

namespace facet {

/// The chosen edges form no cycle. `ends` has the tail of each and then the head of each, counted
/// from 1. The poster must be plain.
void post_acyclic(Poster poster, std::span<const Value> ends, std::vector<Literal> edges,
                  bool is_directed);

}  // namespace facet
