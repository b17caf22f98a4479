#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/bool.hpp"
#include "solver/view/set_singleton.hpp"
#include "solver/view/set_var.hpp"

// The posters here must be plain.

namespace facet {

/// j ∈ xs[i] ↔ i ∈ ys[j], where the arrays start at the given indices and each set holds only
/// indices of the other array. X is SetVar, or a singleton view for `int_set_channel`.
template <SetView X>
void post_inverse_sets(Poster poster, std::vector<X> xs, Value x_first, std::vector<SetVar> ys,
                       Value y_first);

/// i ∈ s ↔ bs[i], where the array starts at `first`.
void post_set_link(Poster poster, SetVar s, std::vector<Literal> bs, Value first);

}  // namespace facet
