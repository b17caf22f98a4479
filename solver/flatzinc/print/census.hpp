#pragma once

#include <array>

#include "solver/model/model.hpp"

namespace facet::flatzinc {

/// A Model in numbers, without what presolve has removed.
struct Census {
  Census() = default;
  explicit Census(const Model& model) : constraints(model.constraints.size()) {
    for (const model::Variable& x : model.variables) {
      if (x.is_removed) continue;
      ++variables;
      ++by_type[static_cast<std::size_t>(x.type)];
    }
  }

  std::size_t of(model::Type type) const { return by_type[static_cast<std::size_t>(type)]; }

  std::size_t constraints = 0;
  std::size_t variables = 0;
  std::array<std::size_t, 4> by_type{};
};

}  // namespace facet::flatzinc
