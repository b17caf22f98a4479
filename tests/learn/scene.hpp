#pragma once

#include <initializer_list>

#include "solver/learn/clause_store.hpp"
#include "tests/support/premises.hpp"

namespace facet::test {

struct Integer {
  VariableId id;

  Atom at_least(Value value) const { return {id, Relation::at_least, value}; }
  Atom at_most(Value value) const { return {id, Relation::at_most, value}; }
  Atom is(Value value) const { return {id, Relation::equal, value}; }
  Atom is_not(Value value) const { return {id, Relation::not_equal, value}; }
};

/// A store with clauses, searched by hand.
struct LearningScene {
  LearningScene() { store.set_explaining(true); }

  Integer integer(Value most = 9) { return {store.new_variable(Range{0, most}).id}; }
  Atom boolean() { return integer(1).at_least(1); }

  void add_rule(std::initializer_list<Atom> premises, Atom conclusion) {
    Atoms clause{conclusion};
    for (const Atom premise : premises) clause.push_back(!premise);
    clauses.add(clause);
  }

  /// Opens a level for each atom. Only the last may fail.
  Outcome decide(std::initializer_list<Atom> atoms) {
    for (const Atom atom : atoms) {
      REQUIRE(store.propagate() == Outcome::fixpoint);
      store.push_level();
      REQUIRE(store.decide(atom));
    }
    return store.propagate();
  }

  Store store;
  ClauseStore clauses{store};
};

}  // namespace facet::test
