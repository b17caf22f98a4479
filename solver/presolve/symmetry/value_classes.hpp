#pragma once

#include <vector>

#include "solver/presolve/workspace.hpp"

namespace facet::presolve {

/// Groups the integers whose values are mere names: constraints only ask whether two are equal, or
/// whether one has a given value. Renaming the values of a class then turns the Model into a like
/// one.
class ValueClasses {
 public:
  /// member ≤ top. If that is part of a Maximum, its number is given.
  struct Ceiling {
    model::VariableIndex member;
    model::VariableIndex top;
    std::optional<std::uint32_t> maximum;
  };
  struct Class {
    std::vector<model::VariableIndex> members;
    Range values{1, 0};             ///< The hull of their domains.
    bool names_values = false;      ///< Whether some constraint speaks of a given value.
    std::vector<Ceiling> ceilings;  ///< With any, only some renamings are harmless.
  };

  explicit ValueClasses(Workspace& work);

  std::vector<Class> classes;
};

}  // namespace facet::presolve
