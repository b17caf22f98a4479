#pragma once

#include "solver/propagator/int/linear_form.hpp"

namespace facet {

/// Makes an equation domain consistent if it gives the place of a cell in a matrix, as MiniZinc
/// writes for a[i, j]. False if it has another form. Its SumEqual must be posted too.
bool post_as_cell(Store& store, const LinearForm& form);

}  // namespace facet
