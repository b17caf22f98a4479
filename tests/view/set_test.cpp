#include <functional>
#include <type_traits>

#include "solver/propagator/set/variable.hpp"
#include "solver/view/set_complement.hpp"
#include "solver/view/set_constant.hpp"
#include "solver/view/set_singleton.hpp"
#include "solver/view/word_set.hpp"
#include "tests/support/premises.hpp"
#include "tests/support/probe.hpp"
#include "tests/support/value_set.hpp"

namespace facet::test {
namespace {

constexpr Range universe{-3, 3};
constexpr Range surroundings{-5, 5};
constexpr std::uint64_t seed_count = 150;

/// One value of the variable under a view, and the set that the view should then be.
struct World {
  ValueSet underlying;
  ValueSet seen;
};

/// A store with a variable, and each value that the variable may still take.
struct Scene {
  explicit Scene(std::uint64_t seed) : dice(seed) {}

  SetVar make_set() { return make_set(dice.subset_of(universe)); }

  WordSetView make_word_set() {
    ValueSet upper = dice.subset_of({0, universe.max});
    upper.insert(dice.within({0, universe.max}));
    const SetVar s = make_set(upper);
    REQUIRE(WordSetView::fits(s));
    return WordSetView(s);
  }

  SetVar make_set(const ValueSet& upper) {
    worlds = {{}};
    for (const Value value : upper) {
      for (World world : std::vector(worlds)) {
        world.underlying.insert(value);
        worlds.push_back({world.underlying, world.underlying});
      }
    }
    return new_set_variable(store, ranges_of(upper));
  }

  IntVar make_integer() {
    ValueSet domain = dice.subset_of(universe);
    domain.insert(dice.within(universe));
    for (const Value value : domain) worlds.push_back({{value}, {value}});
    return IntVar(store.new_variable(ranges_of(domain)));
  }

  ConstSet make_constant() {
    const ValueSet elements = dice.subset_of(universe);
    worlds = {{{}, elements}};
    return ConstSet(ListedElements(ranges_of(elements)));
  }

  EmptySet make_empty() {
    worlds = {{}};
    return EmptySet();
  }

  auto complemented(const SetView auto& s) {
    for (World& world : worlds) {
      world.seen = filtered(values_in(universe), [&](Value v) { return !world.seen.contains(v); });
    }
    return complement(s, universe);
  }

  bool is_true_in(const World& world, Atom atom) const {
    const Variable& x = store.variable(atom.variable);
    if (atom.variable == VariableId{}) return is_true_at(atom, 0);
    if (!x.is_set_half()) return is_true_at(atom, *world.underlying.begin());
    const bool is_kept = world.underlying.contains(atom.value) == (x.role == Role::possible);
    return is_kept == (atom.relation == Relation::equal);
  }

  /// The values that are in the view in at least `count` worlds.
  ValueSet values_seen(std::ptrdiff_t count) const {
    return filtered(values_in(universe), [&](Value v) {
      return std::ranges::count_if(worlds, [&](const World& w) { return w.seen.contains(v); }) >=
             count;
    });
  }
  ValueSet lower() const { return values_seen(std::ssize(worlds)); }
  ValueSet upper() const { return values_seen(1); }

  /// Whether the premises hold now, and put all of `values` in the view, or out, from the root.
  bool is_explanation(const Atoms& premises, Range values, bool is_in) const {
    return std::ranges::all_of(premises, [&](Atom atom) { return store.holds(atom); }) &&
           std::ranges::all_of(root_worlds, [&](const World& world) {
             return !std::ranges::all_of(premises, [&](Atom a) { return is_true_in(world, a); }) ||
                    std::ranges::all_of(values_in(values),
                                        [&](Value v) { return world.seen.contains(v) == is_in; });
           });
  }

  Dice dice;
  Store store;
  std::vector<World> worlds;
  std::vector<World> root_worlds;
};

/// What a view says of itself, as plain data, so that the checks are compiled once for all views.
struct Reading {
  struct Element {
    Value value;
    bool has, may_have;
    Atom member, non_member;
  };
  struct Explanation {
    Range values;
    bool is_in;
    Atoms premises;
  };

  Reading(const Store& store, const SetView auto& s)
      : lower(to_vector(s.lower())),
        upper(to_vector(s.upper())),
        sizes{s.lower_size(), s.upper_size()},
        cardinality{static_cast<Value>(s.cardinality().min()),
                    static_cast<Value>(s.cardinality().max())},
        fixed(s.fixed()) {
    for (const Value v : values_in(surroundings)) {
      elements.push_back({v, s.has(v), s.may_have(v), s.member(v), s.non_member(v)});
    }
    for (const Range run : lower) {
      explanations.push_back(
          {run, true, premises_from(store, [&](Reason& why) { s.explain_in(why, run); })});
    }
    for (const Range run : to_vector(Complement(Cache(upper), surroundings))) {
      explanations.push_back(
          {run, false, premises_from(store, [&](Reason& why) { s.explain_out(why, run); })});
    }
  }

  Ranges lower, upper;
  Range sizes, cardinality;
  bool fixed;
  std::vector<Element> elements;
  std::vector<Explanation> explanations;
};

void check_reading(const Scene& scene, const Reading& reading) {
  const ValueSet lower = scene.lower();
  const ValueSet upper = scene.upper();
  REQUIRE(reading.lower == ranges_of(lower));
  REQUIRE(reading.upper == ranges_of(upper));
  REQUIRE(reading.sizes == Range{std::ssize(lower), std::ssize(upper)});
  REQUIRE(reading.fixed == (scene.worlds.size() == 1));
  Range cardinality{1, 0};
  for (const World& world : scene.worlds) {
    cardinality = span_of(cardinality, {std::ssize(world.seen), std::ssize(world.seen)});
  }
  REQUIRE(reading.cardinality == cardinality);
  for (const Reading::Element& e : reading.elements) {
    CAPTURE(e.value, e.member, e.non_member);
    REQUIRE((e.has == lower.contains(e.value) && e.may_have == upper.contains(e.value)));
    REQUIRE((scene.store.holds(e.member) == e.has && scene.store.holds(!e.non_member) == e.has));
    REQUIRE((scene.store.holds(e.non_member) != e.may_have &&
             scene.store.holds(!e.member) != e.may_have));
    REQUIRE(std::ranges::all_of(scene.root_worlds, [&](const World& world) {
      return scene.is_true_in(world, e.member) == world.seen.contains(e.value) &&
             scene.is_true_in(world, e.non_member) != world.seen.contains(e.value);
    }));
  }
  for (const Reading::Explanation& e : reading.explanations) {
    CAPTURE(e.values, e.is_in, e.premises);
    REQUIRE(scene.is_explanation(e.premises, e.values, e.is_in));
  }
}

struct AnySetView {
  explicit AnySetView(Store& store, const SetView auto& s)
      : read([&store, s] { return Reading(store, s); }),
        update([&store, s](const Ranges& values, bool is_in) {
          return is_in ? s.include(store, Cache(values), unconditionally)
                       : s.exclude(store, Cache(values), unconditionally);
        }),
        atom([s](Value v, bool is_in) { return is_in ? s.member(v) : s.non_member(v); }),
        watch([&store, s](Event event, int& runs) { store.post(run_counter(s, event, runs)); }) {}

  std::function<Reading()> read;
  std::function<bool(const Ranges&, bool)> update;
  std::function<Atom(Value, bool)> atom;
  std::function<void(Event, int&)> watch;
};

/// Includes or excludes some values, directly or by an atom. False once no world is left.
bool narrow(Scene& scene, const AnySetView& view) {
  const bool is_in = scene.dice.one_in(2);
  // A complement may only be asked to include values of its universe.
  const Range frame = is_in ? universe : surroundings;
  const bool is_by_atom = scene.dice.one_in(2);
  ValueSet values{scene.dice.within(frame)};
  if (!is_by_atom && scene.dice.one_in(2)) {
    values = scene.dice.subset_of(scene.dice.range_within(frame));
  }
  std::erase_if(scene.worlds, [&](const World& world) {
    return std::ranges::any_of(values, [&](Value v) { return world.seen.contains(v) != is_in; });
  });
  CAPTURE(values, is_in, is_by_atom);
  const bool consistent =
      is_by_atom ? scene.store.decide(scene.dice.one_in(2) ? view.atom(*values.begin(), is_in)
                                                           : !view.atom(*values.begin(), !is_in))
                 : view.update(ranges_of(values), is_in);
  REQUIRE(consistent == !scene.worlds.empty());
  return consistent;
}

void check_walk(Scene& scene, const AnySetView& view) {
  int lower_runs = 0;
  int upper_runs = 0;
  view.watch(Event::min, lower_runs);
  view.watch(Event::max, upper_runs);
  scene.root_worlds = scene.worlds;
  start_search(scene.store, true);
  for (int step = 0; step < 5; ++step) {
    const ValueSet lower = scene.lower();
    const ValueSet upper = scene.upper();
    lower_runs = upper_runs = 0;
    if (!narrow(scene, view)) break;
    REQUIRE(scene.store.propagate() == Outcome::fixpoint);
    REQUIRE((lower_runs > 0 || scene.lower() == lower));
    REQUIRE((upper_runs > 0 || scene.upper() == upper));
    check_reading(scene, view.read());
  }
  scene.store.backtrack_to(0);
  scene.worlds = scene.root_worlds;
  check_reading(scene, view.read());
}

void check_view(auto&& make) {
  for (std::uint64_t seed = 0; seed < seed_count; ++seed) {
    CAPTURE(seed);
    Scene scene(seed);
    check_walk(scene, AnySetView(scene.store, make(scene)));
  }
}

}  // namespace

TEST_CASE("the identity view of a set", "[set]") {
  check_view([](Scene& scene) { return scene.make_set(); });
}

TEST_CASE("the word view of a set", "[set]") {
  check_view([](Scene& scene) { return scene.make_word_set(); });
}

TEST_CASE("the word view reaches both ends of a word, and no further", "[set]") {
  Store store;
  for (const Range frame : {Range{-1, 5}, Range{60, 64}, Range{0, 62}, Range{1, 63}}) {
    CHECK_FALSE(WordSetView::fits(new_set_variable(store, Ranges{frame})));
  }
  for (const Range frame : {Range{0, 61}, Range{2, 63}, Range{63, 63}}) {
    CAPTURE(frame);
    const SetVar s = new_set_variable(store, Ranges{frame});
    REQUIRE(WordSetView::fits(s));
    const WordSetView word(s);
    CHECK(to_vector(word.upper()) == Ranges{frame});
    CHECK(word.lower().done());
    REQUIRE(word.include(store, only(frame.max), unconditionally));
    CHECK(to_vector(word.lower()) == Ranges{{frame.max, frame.max}});
    REQUIRE(word.exclude(store, Singleton({frame.min, frame.max - 1}), unconditionally));
    CHECK(to_vector(word.upper()) == Ranges{{frame.max, frame.max}});
    CHECK(word.fixed());
  }
}

TEST_CASE("the empty set, and the universe as its complement", "[set]") {
  check_view([](Scene& scene) { return scene.make_empty(); });
  check_view([](Scene& scene) { return scene.complemented(scene.make_empty()); });
}

TEST_CASE("the complement of the empty set may lie outside a word", "[set]") {
  for (const Range whole : {Range{-3, 3}, Range{60, 70}}) {
    CHECK(to_vector(complement(EmptySet(), whole).lower()) == Ranges{whole});
  }
}

TEST_CASE("a constant set and its complement", "[set]") {
  check_view([](Scene& scene) { return scene.make_constant(); });
  check_view([](Scene& scene) { return scene.complemented(scene.make_constant()); });
}

TEST_CASE("the complement of a set variable, which cancels if taken twice", "[set]") {
  check_view([](Scene& scene) { return scene.complemented(scene.make_set()); });
  const auto twice = [](Scene& scene) {
    return scene.complemented(scene.complemented(scene.make_set()));
  };
  STATIC_REQUIRE(std::is_same_v<std::invoke_result_t<decltype(twice), Scene&>, SetVar>);
  check_view(twice);
}

TEST_CASE("the singleton view of a variable and of a constant", "[set]") {
  check_view([](Scene& scene) { return singleton(scene.make_integer()); });
  check_view([](Scene& scene) { return scene.complemented(singleton(scene.make_integer())); });
  check_view([](Scene& scene) {
    const Value value = scene.dice.within(universe);
    scene.worlds = {{{}, {value}}};
    return singleton(ConstView(value));
  });
}

}  // namespace facet::test
