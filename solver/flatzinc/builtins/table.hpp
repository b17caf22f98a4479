#pragma once

#include <vector>

#include "solver/flatzinc/builtins/builtin.hpp"

namespace facet::flatzinc {

/// A line of the table, and how a call uses it.
struct Call {
  const Builtin* builtin;
  /// Unless it is `always`, the last argument is the enforcing Boolean.
  model::Enforcement enforcement;
};

/// All but the standard globals.
std::vector<const Builtin*> all_builtins();

/// Throws ArgumentError for an unknown name or the wrong number of arguments.
Call find_builtin(std::string_view name, std::size_t arity);

}  // namespace facet::flatzinc
