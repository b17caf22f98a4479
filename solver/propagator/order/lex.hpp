#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/affine.hpp"

namespace facet {

/// xs comes before ys in dictionary order, or equals it unless `is_strict`. The lengths may differ:
/// a proper prefix comes first.
void post_lex(Poster poster, const std::vector<AffineView>& xs, const std::vector<AffineView>& ys,
              bool is_strict);

}  // namespace facet
