#include "solver/view/bool.hpp"

#include "tests/support/premises.hpp"
#include "tests/support/probe.hpp"

namespace facet::test {
namespace {

static_assert(std::same_as<decltype(negated(negated(std::declval<BoolVar>()))), BoolVar>);
static_assert(std::same_as<decltype(negated(std::declval<Literal>())), Literal>);
static_assert(std::same_as<decltype(negated(ConstBoolView<true>())), ConstBoolView<false>>);

/// The view is true when its variable is `value_if_true`.
void check_view(auto view_of, Value value_if_true) {
  for (const bool is_explaining : {false, true}) {
    for (const bool truth : {false, true}) {
      CAPTURE(value_if_true, is_explaining, truth);
      Store store;
      const BoolVar x(store.new_variable(Range{0, 1}));
      const BoolView auto b = view_of(x);
      int when_true = 0;
      int when_false = 0;
      int when_fixed = 0;
      store.post(run_counter(b, Event::min, when_true));
      store.post(run_counter(b, Event::max, when_false));
      store.post(run_counter(b, Event::fixed, when_fixed));
      start_search(store, is_explaining);
      when_true = when_false = when_fixed = 0;
      REQUIRE(!(b.fixed() || b.is_true() || b.is_false()));
      REQUIRE(!(store.holds(b.atom()) || store.holds(!b.atom())));

      int calls = 0;
      const auto because = [&](Reason& /*why*/) { ++calls; };
      REQUIRE(b.set(store, truth, because));
      REQUIRE(b.set(store, truth, because));
      REQUIRE(calls == int{is_explaining});
      REQUIRE(x.min() == (truth ? value_if_true : 1 - value_if_true));
      REQUIRE((b.fixed() && b.is_true() == truth && b.is_false() != truth));
      REQUIRE((store.holds(b.atom()) == truth && store.holds(!b.atom()) != truth));
      REQUIRE(store.holds(known_atom(b)));
      REQUIRE(store.propagate() == Outcome::fixpoint);
      REQUIRE((when_true == int{truth} && when_false == int{!truth} && when_fixed == 1));
      REQUIRE(!b.set(store, !truth, because));
    }
  }
}

}  // namespace

TEST_CASE("Boolean views read, set, name and wait for their own truth") {
  check_view([](BoolVar x) { return x; }, 1);
  check_view([](BoolVar x) { return negated(x); }, 0);
  check_view([](BoolVar x) { return NotView<NotView<BoolVar>>(negated(x)); }, 1);
}

TEST_CASE("a literal behaves as the view that it was made from") {
  using MakeLiteral = Literal (*)(BoolVar);
  check_view<MakeLiteral>([](BoolVar x) { return Literal(x); }, 1);
  check_view<MakeLiteral>([](BoolVar x) { return Literal(negated(x)); }, 0);
  check_view<MakeLiteral>([](BoolVar x) { return negated(Literal(x)); }, 0);
  check_view<MakeLiteral>([](BoolVar x) { return negated(Literal(x, false)); }, 1);
}

TEST_CASE("a constant Boolean only checks, and fails with the reason given") {
  const auto check = [](BoolView auto b, bool truth) {
    Store store;
    const Atom premise = IntVar(store.new_variable(Range{0, 9})).at_least(0);
    start_search(store, true);
    CHECK((b.fixed() && b.is_true() == truth && b.is_false() != truth));
    CHECK((store.holds(b.atom()) == truth && store.holds(!b.atom()) != truth));
    CHECK(b.set(store, truth, unconditionally));
    REQUIRE(!b.set(store, !truth, [&](Reason& why) { why.add(premise); }));
    CHECK(premises_of(store, store.conflict()) == Atoms{premise});
    Subscriptions subscriptions;
    b.subscribe(subscriptions, Event::fixed);
    CHECK(subscriptions.entries().empty());
  };
  check(ConstBoolView<true>(), true);
  check(ConstBoolView<false>(), false);
}

}  // namespace facet::test
