#pragma once

#include <vector>

#include "solver/model/comparator.hpp"
#include "solver/propagator/diagram/formula.hpp"

namespace facet {

// The set builtins, for `post_diagram`.

Bdd member_formula(Formula& f, IntVar x, SetVar s);
Bdd subset_formula(Formula& f, SetVar x, SetVar y);
/// Sets are ordered as sorted lists.
Bdd comparison_formula(Formula& f, SetVar x, model::Comparator op, SetVar y);
Bdd intersection_formula(Formula& f, SetVar x, SetVar y, SetVar z);
Bdd union_formula(Formula& f, SetVar x, SetVar y, SetVar z);
Bdd difference_formula(Formula& f, SetVar x, SetVar y, SetVar z);
Bdd symmetric_difference_formula(Formula& f, SetVar x, SetVar y, SetVar z);
/// y = xs[index], where the first of xs has the index `first`.
Bdd element_formula(Formula& f, IntVar index, Value first, const std::vector<SetVar>& xs, SetVar y);
/// y = xs[row, column], for xs listed row by row.
Bdd matrix_element_formula(Formula& f, IntVar row, IntVar column, Range rows, Range columns,
                           const std::vector<SetVar>& xs, SetVar y);

}  // namespace facet
