#pragma once

#include <cstdint>
#include <span>
#include <variant>

#include "solver/support/range.hpp"
#include "solver/support/relation.hpp"

// What constraints are made of. A list points into the pool of its Model, and constraints share it.

namespace facet::model {

using VariableIndex = std::uint32_t;
inline constexpr VariableIndex no_variable = ~VariableIndex{0};

using Values = std::span<const Value>;
using Reals = std::span<const double>;
/// A constant set, as ascending ranges that are neither empty nor adjacent.
using IntSet = std::span<const Range>;
using IntSets = std::span<const IntSet>;

/// factor · variable + amount, on an integer or a Boolean. All its values are within
/// ±largest_value. A constant has no variable and the factor 0.
struct Term {
  VariableIndex variable = no_variable;
  std::int32_t factor = 0;
  Value amount = 0;

  static constexpr Term of(VariableIndex x) { return {x, 1, 0}; }
  static constexpr Term constant(Value value) { return {no_variable, 0, value}; }
  friend bool operator==(Term, Term) = default;
};
static_assert(sizeof(Term) == 16);

/// A variable compared with a constant. With no variable, it compares 0.
struct Literal {
  VariableIndex variable = no_variable;
  Relation relation = Relation::at_least;
  Value value = 0;

  /// That a Boolean is true.
  static constexpr Literal of(VariableIndex b) { return {b, Relation::at_least, 1}; }
  static constexpr Literal constant(bool holds) {
    return {no_variable, Relation::at_least, holds ? 0 : 1};
  }

  constexpr bool holds_at(Value x) const {
    return relation == Relation::at_least  ? x >= value
           : relation == Relation::at_most ? x <= value
                                           : (x == value) == (relation == Relation::equal);
  }
  constexpr Literal operator!() const {
    const auto [opposite, bound] = opposite_of(relation, value);
    return {variable, opposite, bound};
  }
  friend bool operator==(Literal, Literal) = default;
};
static_assert(sizeof(Literal) == 16);

/// A float variable, or else a constant.
struct FloatTerm {
  VariableIndex variable = no_variable;
  double constant = 0;

  friend bool operator==(FloatTerm, FloatTerm) = default;
};

/// A set variable, or else a constant.
struct SetTerm {
  VariableIndex variable = no_variable;
  IntSet constant = {};
};

using Terms = std::span<const Term>;
using Literals = std::span<const Literal>;
using FloatTerms = std::span<const FloatTerm>;
using SetTerms = std::span<const SetTerm>;

using AnyTerm = std::variant<Term, FloatTerm, SetTerm>;
using AnyTerms = std::variant<Terms, FloatTerms, SetTerms>;

template <class X>
concept Operand = requires(X x) {
  x.variable;
};
template <class X>
concept List = requires(X list) {
  typename X::element_type;
};

constexpr bool is_constant(const Operand auto& x) { return x.variable == no_variable; }

/// 1 if a literal on a Boolean is true, and else 0.
constexpr Term as_term(Literal b) {
  const std::int32_t if_false = b.holds_at(0) ? 1 : 0;
  const std::int32_t rise = (b.holds_at(1) ? 1 : 0) - if_false;
  return is_constant(b) || rise == 0 ? Term::constant(if_false) : Term{b.variable, rise, if_false};
}

/// Takes an operand, a list of them or any other field of a constraint.
template <class Field>
void for_each_variable(const Field& field, auto&& visit) {
  if constexpr (Operand<Field>) {
    if (!is_constant(field)) visit(field.variable);
  } else if constexpr (List<Field>) {
    for (const auto& item : field) for_each_variable(item, visit);
  }
}

}  // namespace facet::model
