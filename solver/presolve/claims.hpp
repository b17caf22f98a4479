#pragma once

#include <functional>
#include <optional>
#include <span>

#include "solver/presolve/workspace.hpp"

namespace facet::presolve {

/// What a constraint says of a sum whose first coefficient is positive.
struct Claim {
  std::uint32_t constraint;
  Relation relation;
  Value value;

  Claim operator!() const {
    const auto [opposite, bound] = opposite_of(relation, value);
    return {constraint, opposite, bound};
  }
  Range allowed() const {
    if (relation == Relation::not_equal) return all_values;
    return {relation == Relation::at_most ? -largest_value : value,
            relation == Relation::at_least ? largest_value : value};
  }
  /// Nothing unless the sum's range decides it.
  std::optional<bool> truth_within(Range range) const {
    const model::Literal atom{0, relation, value};
    const bool is_decided = relation < Relation::equal
                                ? atom.holds_at(range.min) == atom.holds_at(range.max)
                                : range.min == range.max || !range.contains(value);
    return is_decided ? std::optional(atom.holds_at(range.min)) : std::nullopt;
  }
};

/// Visits each sum of several variables that more than one constraint is on.
void for_each_shared_sum(
    Workspace& work,
    const std::function<void(std::span<const Summand>, std::span<const Claim>)>& visit);

}  // namespace facet::presolve
