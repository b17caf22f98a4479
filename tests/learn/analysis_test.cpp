#include "solver/learn/analysis.hpp"

#include "tests/learn/scene.hpp"

namespace facet::test {
namespace {

struct ConflictScene : LearningScene {
  /// Makes two sets of premises clash, over a Boolean of their own.
  void add_clash(std::initializer_list<Atom> one, std::initializer_list<Atom> other) {
    const Atom disputed = boolean();
    add_rule(one, disputed);
    add_rule(other, !disputed);
  }

  Atoms nogood_after(std::initializer_list<Atom> decisions) {
    REQUIRE(decide(decisions) == Outcome::failed);
    Atoms atoms;
    levels.clear();
    for (const Fact& fact : analysis.analyse()) {
      atoms.push_back(fact.atom);
      levels.push_back(fact.level);
    }
    return atoms;
  }

  Analysis analysis{store, clauses};
  std::vector<int> levels;
  Integer x = integer();
  Atom a = boolean();
  Atom p = boolean();
  Atom q = boolean();
  Atom r = boolean();
};

}  // namespace

TEST_CASE_METHOD(ConflictScene, "analysis stops at the first unique implication point") {
  add_rule({a}, r);
  add_clash({r, p}, {r, p});
  CHECK(nogood_after({p, q, a}) == Atoms{r, p});
  CHECK(levels == std::vector{3, 1});
  CHECK(analysis.lbd() == 2);
}

TEST_CASE_METHOD(ConflictScene, "an equality is traced to its two bounds") {
  add_rule({a}, x.at_most(4));
  add_clash({x.is(4), a}, {x.is(4), a});
  CHECK(nogood_after({x.at_least(4), a}) == Atoms{a, x.at_least(4)});
}

TEST_CASE_METHOD(ConflictScene, "an equality from two bounds can be the implication point") {
  add_clash({x.is(4)}, {x.is(4)});
  CHECK(nogood_after({x.at_least(4), x.at_most(4)}) == Atoms{x.is(4)});
  CHECK(levels == std::vector{2});
}

TEST_CASE_METHOD(ConflictScene, "a value that a bound removed is needed alone, at that level") {
  add_clash({x.is_not(3), a}, {x.is_not(3), a});
  CHECK(nogood_after({x.at_least(6), p, a}) == Atoms{a, x.is_not(3)});
  CHECK(levels == std::vector{3, 1});
}

TEST_CASE_METHOD(ConflictScene, "two values that one bound removed need the weakest such bound") {
  add_clash({x.is_not(3), a}, {x.is_not(5), a});
  CHECK(nogood_after({x.at_least(8), a}) == Atoms{a, x.at_least(6)});
  store.backtrack_to(0);
  CHECK(nogood_after({x.at_most(1), a}) == Atoms{a, x.at_most(2)});
}

TEST_CASE_METHOD(ConflictScene, "a bound that skipped holes needs those holes and no others") {
  add_rule({a}, x.at_least(3));
  add_clash({x.at_least(5), a}, {x.at_least(5), a});
  CHECK(nogood_after({x.is_not(3), x.is_not(5), x.is_not(4), x.is_not(8), a}) ==
        Atoms{a, x.is_not(4), x.is_not(3)});
  CHECK(levels == std::vector{5, 3, 1});
}

TEST_CASE_METHOD(ConflictScene, "a fact that another implies by its meaning is dropped") {
  const Atom weaker = GENERATE(true, false) ? x.at_least(3) : x.is_not(4);
  add_clash({weaker, a}, {x.at_least(5), a});
  CHECK(nogood_after({weaker, x.at_least(5), a}) == Atoms{a, x.at_least(5)});
}

TEST_CASE_METHOD(ConflictScene, "a fact that others imply through a chain of reasons is dropped") {
  add_rule({p}, q);
  add_rule({q}, r);
  add_clash({p, a}, {r, a});
  CHECK(nogood_after({p, a}) == Atoms{a, p});
}

TEST_CASE_METHOD(ConflictScene, "a fact that also rests on another decision is kept") {
  add_rule({p, q}, r);
  add_clash({p, a}, {r, a});
  CHECK(nogood_after({q, p, a}) == Atoms{a, r, p});
}

TEST_CASE_METHOD(ConflictScene, "the facts of a level give way to the one that implies them") {
  add_rule({p}, q);
  add_rule({p}, r);
  add_clash({q, a}, {r, a});
  CHECK(nogood_after({p, a}) == Atoms{a, p});
}

TEST_CASE_METHOD(ConflictScene, "lost values do not give way to what took them") {
  const Integer u = integer();
  const Integer v = integer();
  add_rule({p}, u.is_not(4));
  add_rule({p}, v.is_not(4));
  add_clash({u.is_not(4), a}, {v.is_not(4), a});
  CHECK_THAT(nogood_after({p, a}),
             Catch::Matchers::UnorderedEquals(Atoms{a, u.is_not(4), v.is_not(4)}));
}

}  // namespace facet::test
