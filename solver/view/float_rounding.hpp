#pragma once

#include <boost/numeric/interval/hw_rounding.hpp>

#include "solver/view/float_ordinal.hpp"

// A file that includes this must be compiled with -frounding-math.

namespace facet {

/// Sets the processor's rounding mode for as long as it lives.
using RoundingScope = boost::numeric::interval_lib::rounded_math<Real>;

/// `add_down`, `mul_up` and so on. They are right only within a RoundingScope.
inline auto rounded() { return boost::numeric::interval_lib::rounded_arith_opp<Real>(); }

}  // namespace facet
