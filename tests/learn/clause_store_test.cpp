#include <array>

#include "tests/learn/scene.hpp"

namespace facet::test {

TEST_CASE_METHOD(LearningScene, "an atom interned late is undone with the level where it held") {
  const Integer x = integer();
  const Atom p = boolean();
  REQUIRE(decide({x.at_least(3), x.at_least(6), p}) == Outcome::fixpoint);
  const Lit later = clauses.intern({x.is_not(4), 2});
  const Lit earlier = clauses.intern({x.at_least(2), 1});
  store.backtrack_to(2);
  CHECK((clauses.is_true(earlier) && clauses.is_true(later)));
  store.backtrack_to(1);
  CHECK((clauses.is_true(earlier) && clauses.is_open(later)));
  CHECK(clauses.is_open(clauses.intern({x.at_least(5), 2})));
  store.backtrack_to(0);
  CHECK((clauses.is_open(earlier) && clauses.is_open(later)));

  // From then on they follow the domain like any other.
  REQUIRE(decide({x.at_most(1)}) == Outcome::fixpoint);
  CHECK((clauses.is_true(!earlier) && clauses.is_true(later)));
}

TEST_CASE_METHOD(LearningScene, "a reduction drops idle clauses, and keeps reasons and the best") {
  constexpr Value count = 6000;
  constexpr std::uint32_t poor_lbd = 50;
  const Integer key = integer(count);
  const Atom p = boolean();
  const Atom q = boolean();
  const Atom r = boolean();
  const Atom unwanted = boolean();
  const auto learn_for_key = [&](Value value, std::uint32_t lbd) {
    REQUIRE(decide({key.is(value)}) == Outcome::fixpoint);
    REQUIRE(clauses.learn(std::array{Fact{unwanted, 4}, Fact{key.is(value), 3}, Fact{p, 1}}, lbd));
    store.backtrack_to(2);
  };
  const auto is_known_for_key = [&](Value value) {
    REQUIRE(decide({key.is(value)}) == Outcome::fixpoint);
    const bool is_known = store.holds(!unwanted);
    store.backtrack_to(2);
    return is_known;
  };

  // The reason is as poor and nearly as old as any, and moves when the clause before it goes.
  REQUIRE(decide({p, q}) == Outcome::fixpoint);
  learn_for_key(0, poor_lbd);
  REQUIRE(is_known_for_key(0));
  REQUIRE(clauses.learn(std::array{Fact{!r, 3}, Fact{q, 2}, Fact{p, 1}}, poor_lbd));
  learn_for_key(1, 2);
  for (Value value = 2; value < count; ++value) learn_for_key(value, poor_lbd);

  CHECK_FALSE(is_known_for_key(0));
  CHECK(is_known_for_key(1));
  CHECK(is_known_for_key(count - 1));
  CHECK_THAT(premises_of(store, store.log()[store.position_of(r)]),
             Catch::Matchers::UnorderedEquals(Atoms{p, q}));
  store.backtrack_to(0);
  REQUIRE(decide({q, p}) == Outcome::fixpoint);
  CHECK(store.holds(r));
}

}  // namespace facet::test
