#pragma once

#include <cstdint>

#include "solver/iter/number.hpp"

namespace facet {

enum class VariableId : std::uint32_t {};

constexpr std::uint32_t index_of(VariableId id) { return static_cast<std::uint32_t>(id); }

enum class Relation : std::uint8_t { at_least, at_most, equal, not_equal };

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
  switch (atom.relation) {
    case Relation::at_least:
      return {atom.variable, Relation::at_most, atom.value - 1};
    case Relation::at_most:
      return {atom.variable, Relation::at_least, atom.value + 1};
    case Relation::equal:
      return {atom.variable, Relation::not_equal, atom.value};
    case Relation::not_equal:
      break;
  }
  return {atom.variable, Relation::equal, atom.value};
}

}  // namespace facet
