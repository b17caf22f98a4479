#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "solver/flatzinc/builtin.hpp"

namespace facet::flatzinc {

/// A line of the table, and how a call uses it.
struct Call {
  const Builtin* builtin;
  /// If not `outright`, the last argument is the controlling Boolean.
  Poster::Mode mode;
};

std::vector<const Builtin*> all_builtins();

/// Throws PostError for an unknown name or the wrong number of arguments.
Call find_builtin(std::string_view name, std::size_t arity);

}  // namespace facet::flatzinc
