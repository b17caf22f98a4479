#pragma once

#include <cstdint>

#include "solver/support/relation.hpp"

namespace facet {

enum class VariableId : std::uint32_t {};

constexpr std::uint32_t index_of(VariableId id) { return static_cast<std::uint32_t>(id); }

/// One fact about one variable. Reasons, decisions and clauses are all made of atoms.
struct Atom {
  VariableId variable{};
  Relation relation = Relation::at_least;
  Value value = 0;

  /// Variable 0 of every store is the constant 0, so truth and falsehood are atoms too.
  static constexpr Atom constant(bool holds) { return {{}, Relation::at_least, holds ? 0 : 1}; }

  friend constexpr bool operator==(Atom, Atom) = default;
};
static_assert(sizeof(Atom) == 16);

constexpr Atom operator!(Atom atom) {
  const auto [relation, value] = opposite_of(atom.relation, atom.value);
  return {atom.variable, relation, value};
}

}  // namespace facet
