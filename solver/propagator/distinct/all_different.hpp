#pragma once

#include <span>
#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/affine.hpp"

namespace facet {

/// No two of `xs` take the same value, unless that is in `exceptions`: ascending ranges that are
/// not adjacent. It has the consistency that the poster asks for, bar bounds with exceptions.
/// Unasked, it is one propagator: forward checking and then, without exceptions, domain or bounds
/// consistency for as long as that pays.
void post_all_different(Poster poster, std::vector<AffineView> xs,
                        std::span<const Range> exceptions = {});
void post_all_different(Poster poster, const std::vector<ShiftedVar>& xs);
/// The same for the differences xs[i] − ys[i], with no more than bounds consistency.
void post_distinct_differences(Poster poster, const std::vector<ShiftedVar>& xs,
                               const std::vector<ShiftedVar>& ys);

}  // namespace facet
