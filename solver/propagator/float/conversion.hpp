#pragma once

#include <cstdint>

#include "solver/propagator/poster.hpp"
#include "solver/view/float_var.hpp"

namespace facet {

enum class Conversion : std::uint8_t {
  to_float,  ///< x is the double nearest to n.
  floor,     ///< n = ⌊x⌋
  ceiling,   ///< n = ⌈x⌉
  round,     ///< n is the integer nearest to x, and the one further from zero of two.
};

/// The poster must be plain.
void post_conversion(Poster poster, Conversion conversion, FloatVar x, IntVar n);

}  // namespace facet
