#pragma once

#include "solver/propagator/int/element.hpp"
#include "solver/view/set_constant.hpp"
#include "solver/view/set_var.hpp"

namespace facet {

/// result = xs[index], where the first element has index `first`. X is SetVar or ConstSet. The
/// poster must be plain.
template <SetView X>
void post_set_element(Poster poster, IntVar index, Value first, SharedArray<X> xs, SetVar result);

}  // namespace facet
