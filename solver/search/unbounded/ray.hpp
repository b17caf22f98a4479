#pragma once

#include <cstdint>
#include <vector>

#include "solver/search/unbounded/pieces.hpp"

namespace facet::unbounded {

/// Whether it can show, within `budget`, a curve of ever better solutions that starts at this one.
/// Each open variable moves by a Growth, and all else stays. Every constraint goes on holding in
/// the way that it holds now, so it gives linear rows on the growths, or computes one from others.
bool has_improving_ray(const Model& model, const std::vector<Piece>& pieces,
                       const model::Assignment& solution, std::int64_t budget);

}  // namespace facet::unbounded
