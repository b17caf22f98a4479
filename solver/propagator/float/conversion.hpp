#pragma once

#include <cstdint>

#include "solver/model/float_functions.hpp"
#include "solver/propagator/poster.hpp"
#include "solver/view/float_var.hpp"

namespace facet {

/// The poster must be plain.
void post_conversion(Poster poster, Conversion conversion, FloatVar x, IntVar n);

}  // namespace facet
