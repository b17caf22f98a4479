#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "parser/model.hpp"
#include "solver/flatzinc/presolve/forms.hpp"

namespace facet::flatzinc {

/// No factor or offset of a view is larger, so that views of views never overflow.
inline constexpr Value largest_view_constant = Value{1} << 30;

/// Σ terms op right_side, over at most two variables of the model. op is =, ≠ or ≤.
struct ShortSum {
  struct Term {
    std::int32_t coefficient = 0;
    std::uint32_t variable = 0;
  };

  std::array<Term, 2> terms;
  std::uint8_t size = 0;
  Relation relation = Relation::equal;
  Poster::Mode mode = Poster::Mode::outright;
  /// The Boolean variable of a mode that is not `outright`.
  std::optional<std::uint32_t> control;
  Value right_side = 0;

  /// Whether it says that each of two variables determines the other.
  bool is_link() const { return size == 2 && relation == Relation::equal && !control; }
};

/// None for any other constraint, a malformed one included.
std::optional<ShortSum> read_short_sum(const parser::Model& model,
                                       const parser::Constraint& constraint, Form form);

/// An atom on a variable of the model.
struct Condition {
  std::uint32_t subject;
  Relation relation;
  Value value;

  Condition operator!() const {
    const Atom opposite = !Atom{{}, relation, value};
    return {subject, opposite.relation, opposite.value};
  }
};

/// What a sum of one term says of its variable; none if it is an equation with no whole root.
std::optional<Condition> condition_in(const ShortSum& sum);

}  // namespace facet::flatzinc
