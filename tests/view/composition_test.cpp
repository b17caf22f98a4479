#include "solver/view/collections.hpp"
#include "solver/view/domain_operations.hpp"
#include "solver/view/offset.hpp"
#include "solver/view/scale.hpp"
#include "tests/support/premises.hpp"
#include "tests/support/value_set.hpp"

namespace facet::test {

static_assert(std::same_as<decltype(minus(minus(std::declval<IntVar>()))), IntVar>);
static_assert(std::same_as<decltype(minus(std::declval<ViewTuple<IntVar, MinusView<IntVar>>>())),
                           ViewTuple<MinusView<IntVar>, IntVar>>);
static_assert(ValueView<ScaleView<IntVar, Wide>> && !IntView<ScaleView<IntVar, Wide>>);

TEST_CASE("collections visit their views in order and stop at the first that fails") {
  Store store;
  const IntVar x(store.new_variable(Range{1, 2}));
  const IntVar y(store.new_variable(Range{3, 4}));
  const auto check = [](const auto& views) {
    std::vector<Value> seen;
    views.for_each([&](auto view) { seen.push_back(view.min()); });
    CHECK(views.all_of([](auto view) { return view.min() < 0; }));
    CHECK(!views.all_of([&](auto view) {
      seen.push_back(view.max());
      return false;
    }));
    CHECK(seen == std::vector<Value>{-2, -4, -1});
  };
  check(minus(ViewTuple(x, y)));
  check(ViewArray(minus(std::vector{x, y})));
}

TEST_CASE("views of an unbounded variable cut it by ranges, at any offset") {
  for (const bool is_explaining : {false, true}) {
    for (const Value amount : {-largest_value, Value{0}, largest_value}) {
      CAPTURE(is_explaining, amount);
      Store store;
      const IntVar x(store.new_variable(every_value));
      const auto view = offset(minus(x), amount);
      start_search(store, is_explaining);
      REQUIRE(view.raise_min(store, view.min(), unconditionally));
      REQUIRE(view.size() == every_value.size());

      const Ranges kept{{amount - 9000, amount - 8000}, {amount + 5, amount + 5}};
      Ranges asked;
      REQUIRE(intersect(store, view, Cache(kept),
                        [&](Reason& /*why*/, Range gap) { asked.push_back(gap); }));
      CHECK(to_vector(x.ranges()) == Ranges{{-5, -5}, {8000, 9000}});
      const Ranges gaps{{amount + 6, amount + largest_value},
                        {amount - 7999, amount + 4},
                        {amount - largest_value, amount - 9001}};
      CHECK(asked == (is_explaining ? gaps : Ranges{}));
    }
  }
}

TEST_CASE("a wide scale view takes numbers that no variable can reach") {
  Store store;
  const IntVar x(store.new_variable(every_value));
  const ScaleView<IntVar, Wide> view(x, 2);
  const Wide far = Wide{1} << 100;
  CHECK(!(view.contains(far) || view.contains(-far)));
  CHECK(view.raise_min(store, -far, unconditionally));
  CHECK(view.lower_max(store, far, unconditionally));
  CHECK(view.remove(store, far, unconditionally));
  CHECK(!view.raise_min(store, far, unconditionally));
  CHECK(!view.assign(store, -far, unconditionally));
  CHECK((store.holds(!view.at_least(far)) && store.holds(view.at_least(-far))));
  CHECK(to_vector(x.ranges()) == Ranges{every_value});
}

TEST_CASE("two views that cannot be equal say why") {
  constexpr Range frame{-3, 3};
  Dice dice(4);
  for (int round = 0; round < 1500; ++round) {
    CAPTURE(round);
    Store store;
    const IntVar x(store.new_variable(frame));
    const IntVar y(store.new_variable(frame));
    start_search(store, true);
    const auto narrow = [&](IntVar variable) {
      ValueSet values = dice.subset_of(dice.range_within(frame));
      values.insert(dice.within(frame));
      REQUIRE(set_domain(store, variable, ranges_of(values), unconditionally));
      return values;
    };
    const ValueSet xs = narrow(x);
    const ValueSet ys = narrow(y);
    const bool overlap = std::ranges::any_of(xs, [&](Value v) { return ys.contains(-v); });
    REQUIRE(can_be_equal(x, minus(y)) == overlap);
    if (overlap) continue;

    ValueSet common = values_in(frame);
    for (const Atom atom :
         premises_from(store, [&](Reason& why) { explain_unequal(why, x, minus(y)); })) {
      REQUIRE(store.holds(atom));
      const Value sign = atom.variable == x.variable().id ? 1 : -1;
      common = filtered(common, [&](Value v) { return is_true_at(atom, sign * v); });
    }
    REQUIRE(common.empty());
  }
}

}  // namespace facet::test
