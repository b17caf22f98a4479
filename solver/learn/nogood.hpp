#pragma once

#include "solver/kernel/store.hpp"
#include "solver/learn/lit.hpp"

namespace facet {

/// An atom that holds, and the level at which it came to.
struct Fact {
  Atom atom;
  std::uint32_t level;
  Lit lit = no_lit;  ///< If the atom was met as one, which saves looking it up.
};

/// The bound that `atom` needs of the inference that made it true, if that moved a bound; or else
/// `atom` itself.
inline Atom as_bound_of(const Inference& inference, Atom atom) {
  if (atom.relation != Relation::not_equal || inference.atom.relation == Relation::not_equal)
    return atom;
  const Value step = inference.atom.relation == Relation::at_least ? 1 : -1;
  return {atom.variable, inference.atom.relation, atom.value + step};
}

/// Whether `a` implies `b`, both canonical and on one variable.
inline bool implies(Atom a, Atom b) {
  const bool bounds_below = a.relation == Relation::at_least || a.relation == Relation::equal;
  const bool bounds_above = a.relation == Relation::at_most || a.relation == Relation::equal;
  switch (b.relation) {
    case Relation::at_least:
      return bounds_below && a.value >= b.value;
    case Relation::at_most:
      return bounds_above && a.value <= b.value;
    case Relation::equal:
      return a == b;
    case Relation::not_equal:
      break;
  }
  return a == b || (bounds_below && a.value > b.value) || (bounds_above && a.value < b.value);
}

/// A true atom, as the weakest thing needed of the inference at `position`.
struct Need {
  Atom atom;
  Position position;
  Lit lit = no_lit;
};

}  // namespace facet
