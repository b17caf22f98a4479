#pragma once

#include <memory>
#include <vector>

#include "solver/model/choices.hpp"
#include "solver/search/branch/branching.hpp"
#include "solver/view/set_var.hpp"

namespace facet {

/// `set_search`. The heuristics read a set's undecided values as its domain; `indomain` choices
/// include the value first and `outdomain` ones exclude it.
std::unique_ptr<Branching> set_branching(std::vector<SetVar> xs, VariableChoice variable_choice,
                                         ValueChoice value_choice);

/// For sets that no annotation covers. One with many undecided values first tries its least
/// cardinality, which can settle them all at once.
std::unique_ptr<Branching> default_set_branching(std::vector<SetVar> xs);

}  // namespace facet
