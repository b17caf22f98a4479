#pragma once

#include <array>
#include <optional>

#include "solver/model/comparator.hpp"
#include "solver/model/constraint.hpp"

namespace facet::presolve {

/// No factor or offset of a view is larger, so that views of views never overflow.
inline constexpr Value largest_view_constant = Value{1} << 30;

/// Σ coefficient · variable op bound, over at most two variables.
struct ShortSum {
  struct Summand {
    std::int32_t coefficient = 0;
    model::VariableIndex variable = model::no_variable;
  };

  std::array<Summand, 2> summands;
  std::uint8_t size = 0;
  model::Comparator op = model::Comparator::equal;
  Value bound = 0;
};

/// What a sum, a product with a constant or a parity says, apart from its enforcing literal.
std::optional<ShortSum> as_short_sum(const model::Constraint& constraint);

}  // namespace facet::presolve
