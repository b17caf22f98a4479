#pragma once

#include <cstdint>
#include <vector>

#include "solver/search/options.hpp"
#include "solver/search/unbounded/true_bounds.hpp"

namespace facet::unbounded {

/// As `is_range_enough`, but it may spend about `budget` propagations on a relaxation: the model
/// without the constraints that could need large values. Search of that is not misled by the range,
/// so it can refute the limits outright, or find bounds that interval propagation missed.
bool is_range_enough_by_search(const Model& model, const std::vector<Piece>& pieces, Limits limits,
                               const SearchOptions& options, std::int64_t budget);

}  // namespace facet::unbounded
