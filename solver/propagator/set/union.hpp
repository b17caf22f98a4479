#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/set_singleton.hpp"
#include "solver/view/set_var.hpp"

namespace facet {

enum class Overlap : std::uint8_t { allowed, forbidden };

/// y = x₁ ∪ … ∪ xₙ. X is SetVar or a singleton view. The poster must be plain.
template <SetView X>
void post_union(Poster poster, std::vector<X> xs, SetVar y, Overlap overlap);

/// A disjoint union whose result is left free.
void post_all_disjoint(Poster poster, const std::vector<SetVar>& xs);

/// Both arrays take the same set of values: ⋃ {xᵢ} = ⋃ {yⱼ}.
void post_same(Poster poster, const std::vector<IntVar>& xs, const std::vector<IntVar>& ys);

}  // namespace facet
