#pragma once

#include <array>
#include <ostream>
#include <vector>

#include "solver/kernel/store.hpp"
#include "tests/support/catch.hpp"

namespace facet {

inline std::ostream& operator<<(std::ostream& out, Atom atom) {
  constexpr std::array symbols{" >= ", " <= ", " = ", " != "};
  return out << 'x' << index_of(atom.variable) << symbols[static_cast<std::size_t>(atom.relation)]
             << atom.value;
}

}  // namespace facet

namespace facet::test {

using Atoms = std::vector<Atom>;

/// Whether `atom` is true when its variable takes `value`. Variable 0 is always 0.
inline bool is_true_at(Atom atom, Value value) {
  if (atom.variable == VariableId{}) value = 0;
  if (atom.relation == Relation::at_least) return value >= atom.value;
  if (atom.relation == Relation::at_most) return value <= atom.value;
  return (value == atom.value) == (atom.relation == Relation::equal);
}

/// The atoms that `because(why)` gives.
Atoms premises_from(const Store& store, auto&& because) {
  Stack<Atom> premises;
  Reason why(store.log(), premises);
  because(why);
  return {premises.items().begin(), premises.items().end()};
}

/// `inference` must be the entry in the store's log, not a copy.
inline Atoms premises_of(const Store& store, const Inference& inference) {
  const auto position = static_cast<Position>(&inference - &store.log()[at_root]);
  return premises_from(store, [&](Reason& why) { store.explain(position, inference.atom, why); });
}

inline Atoms premises_of(const Store& store, const Conflict& /*latest*/) {
  return premises_from(store, [&](Reason& why) { store.explain_conflict(why); });
}

/// Leaves the root, where nothing is trailed or explained.
inline void start_search(Store& store, bool is_explaining = false) {
  store.set_explaining(is_explaining);
  REQUIRE(store.propagate() == Outcome::fixpoint);
  store.push_level();
}

}  // namespace facet::test
