#include "solver/learn/vivifier.hpp"

#include "tests/learn/scene.hpp"

namespace facet::test {
namespace {

struct VivifierScene : LearningScene {
  VivifierScene() {
    for (const Atom atom : {p, q, r}) clauses.intern_open(atom);
  }

  /// Vivifies p ∨ q ∨ r, which is tried in that order.
  void vivify(bool may_go_on = true) {
    clauses.adopt(Atoms{p, q, r}, 2);
    REQUIRE(store.propagate() == Outcome::fixpoint);
    Analysis analysis(store, clauses);
    Vivifier(store, clauses, analysis).run([&] { return may_go_on; });
    REQUIRE(store.level() == 0);
    REQUIRE(store.propagate() == Outcome::fixpoint);
  }
  bool propagates(Atom premise, Atom conclusion) {
    REQUIRE(decide({premise}) == Outcome::fixpoint);
    const bool follows = store.holds(conclusion);
    store.backtrack_to(0);
    return follows;
  }
  /// A clause that propagation alone does not see.
  void hide(Atom a, Atom b) {
    const Atom disputed = boolean();
    add_rule({!a, !b}, disputed);
    add_rule({!a, !b}, !disputed);
  }

  Atom p = boolean();
  Atom q = boolean();
  Atom r = boolean();
};

}  // namespace

TEST_CASE_METHOD(VivifierScene, "vivifying keeps only the literals whose denial fails") {
  const bool may_go_on = GENERATE(true, false);
  hide(p, q);
  vivify(may_go_on);
  CHECK(propagates(!p, q) == may_go_on);
  CHECK_FALSE(store.holds(p));
  CHECK_FALSE(store.holds(q));
}

TEST_CASE_METHOD(VivifierScene, "vivifying drops a literal that the denial of others refutes") {
  add_rule({!p}, !q);
  add_rule({!p}, !r);
  vivify();
  CHECK(store.holds(p));
}

TEST_CASE_METHOD(VivifierScene, "vivifying leaves a clause that needs all its literals") {
  vivify();
  CHECK_FALSE((propagates(!p, q) || propagates(!p, r) || propagates(!q, r)));
  CHECK(clauses.unvivified().empty());
  REQUIRE(decide({!q, !r}) == Outcome::fixpoint);
  CHECK(store.holds(p));
}

}  // namespace facet::test
