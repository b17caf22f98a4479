#pragma once

#include "parser/model.hpp"

// Rewrites the FlatZinc that the builtin table does not take into the FlatZinc that it does.

namespace facet::flatzinc {

/// Globals under their names in the standard library, with or without `fzn_`, become Facet's own.
void replace_standard_globals(parser::Model& model);

/// Constraints with an infinite constant become ones that say the same of finite values.
void replace_infinities(parser::Model& model);

/// Throws InputError.
inline parser::Model normalised(parser::Model model) {
  replace_standard_globals(model);
  replace_infinities(model);
  return model;
}

}  // namespace facet::flatzinc
