#include "tests/kernel/random_walk.hpp"

namespace facet::test {
namespace {

/// A variable x, one level below the root of a store that explains itself.
struct Logged {
  explicit Logged(Range bounds = {0, 9}) : x(store.new_variable(bounds)) {
    start_search(store, true);
  }

  Atom at_least(Value value) const { return {x.id, Relation::at_least, value}; }
  Atom at_most(Value value) const { return {x.id, Relation::at_most, value}; }
  Atom equal(Value value) const { return {x.id, Relation::equal, value}; }
  auto because() const {
    return [this](Reason& why, auto... /*gap*/) { why.add(premise); };
  }
  Atoms atoms() const {
    Atoms logged;
    for (Position at = 1; at < log.size(); ++at) logged.push_back(log[at].atom);
    return logged;
  }
  Atoms reason_at(Position at) const { return premises_of(store, log[at]); }

  Store store;
  const InferenceLog& log = store.log();
  Atom premise{store.new_variable(Range{3, 4}).id, Relation::at_least, 3};
  Variable& x;
};

/// The values of x at the root that stand for all others: the two ends of each cell.
ValueSet root_samples(const RandomWalk& walk) {
  ValueSet samples;
  for (Value cell = 0; cell < std::ssize(walk.cells()); ++cell) {
    const Range range = walk.cells()[cell];
    if (walk.was_present_at_root(cell)) samples.insert({range.min, range.max});
  }
  return samples;
}

bool satisfies(const RandomWalk& walk, const Atoms& premises, Value value) {
  return std::ranges::all_of(premises, [&](Atom atom) {
    return atom.variable == walk.variable().id ? is_true_at(atom, value)
                                               : !walk.excluded_by(atom).contains(value);
  });
}

bool satisfies(const Inference& inference, Value value) {
  if (inference.atom.relation != Relation::not_equal) return is_true_at(inference.atom, value);
  return !Range{inference.atom.value, inference.other}.contains(value);
}

/// Replays the log. From `first` on, each entry's premises must have held before it and imply it.
void check_log(const RandomWalk& walk, Position first) {
  const InferenceLog& log = walk.store().log();
  const ValueSet samples = root_samples(walk);
  ValueSet left = samples;
  for (Position at = 1; at < log.size(); ++at) {
    const Inference& inference = log[at];
    if (at >= first) {
      const Atoms premises = premises_of(walk.store(), inference);
      CAPTURE(at, inference.atom, premises);
      Atoms of_x = premises;
      std::erase_if(of_x, [&](Atom atom) { return atom.variable != walk.variable().id; });
      REQUIRE(std::ranges::all_of(left, [&](Value v) { return satisfies(walk, of_x, v); }));
      REQUIRE(std::ranges::all_of(samples, [&](Value v) {
        return satisfies(inference, v) || !satisfies(walk, premises, v);
      }));
    }
    std::erase_if(left, [&](Value value) { return !satisfies(inference, value); });
  }
  REQUIRE(left == filtered(samples, [&](Value v) { return walk.variable().contains(v); }));
}

void check_chains(const InferenceLog& log, VariableId x) {
  std::array<Position, 4> latest{};
  bool is_linked = true;
  for (Position at = 1; at < log.size(); ++at) {
    Position& head = latest[static_cast<std::size_t>(log[at].atom.relation)];
    is_linked = is_linked && log[at].previous == head;
    head = at;
  }
  REQUIRE(is_linked);
  for (std::size_t i = 0; i < latest.size(); ++i) {
    REQUIRE(log.latest(x, static_cast<Relation>(i)) == latest[i]);
  }
}

void check_conflict(const RandomWalk& walk) {
  const Atoms premises = premises_of(walk.store(), walk.store().conflict());
  CAPTURE(premises);
  REQUIRE(std::ranges::all_of(premises, [&](Atom atom) { return walk.store().holds(atom); }));
  REQUIRE(std::ranges::none_of(root_samples(walk),
                               [&](Value value) { return satisfies(walk, premises, value); }));
}

}  // namespace

TEST_CASE("every logged inference and conflict follows from what held before it") {
  Dice dice(7);
  for (const Range frame : walk_frames) {
    for (int round = 0; round < 15; ++round) {
      RandomWalk walk(dice, frame, true);
      for (int step = 0; step < 50; ++step) {
        CAPTURE(frame, round, step);
        const Position first = walk.store().log().size();
        const bool is_consistent = walk.update();
        check_log(walk, first);
        if (!is_consistent) check_conflict(walk);
        walk.move(is_consistent);
        check_chains(walk.store().log(), walk.variable().id);
      }
    }
  }
}

TEST_CASE_METHOD(Logged, "an entry has its level, cause and old bound, until it is undone") {
  REQUIRE(store.decide(at_least(2)));
  store.push_level();
  REQUIRE(store.raise_min(x, 4, because()));
  REQUIRE(store.raise_min(x, 3, because()));
  REQUIRE(atoms() == Atoms{at_least(2), at_least(4)});
  CHECK(log[1].cause.kind == Cause::Kind::decision);
  CHECK((log[1].level == 1 && log[1].other == 0 && log[1].previous == at_root));
  CHECK((log[2].level == 2 && log[2].other == 2 && log[2].previous == 1));
  CHECK(reason_at(2) == Atoms{premise});
  store.backtrack_to(1);
  CHECK(atoms() == Atoms{at_least(2)});
  CHECK(log.latest(x.id, Relation::at_least) == 1);
}

TEST_CASE_METHOD(Logged, "a bound that skips holes is explained by those holes alone") {
  for (const Value value : {3, 4, 7}) REQUIRE(store.decide(!equal(value)));
  REQUIRE(store.raise_min(x, 3, because()));
  REQUIRE(atoms() == Atoms{!equal(3), !equal(4), !equal(7), at_least(3), at_least(5)});
  CHECK(reason_at(5) == Atoms{at_least(3), !equal(4), !equal(3)});
  REQUIRE(store.lower_max(x, 7, because()));
  REQUIRE(log.size() == 8);
  CHECK(log[7].atom == at_most(6));
  CHECK(reason_at(7) == Atoms{at_most(7), !equal(7)});
}

TEST_CASE_METHOD(Logged, "an assignment implies the bounds that it moves") {
  REQUIRE(store.assign(x, 4, because()));
  REQUIRE(atoms() == Atoms{equal(4), at_least(4), at_most(4)});
  CHECK(reason_at(1) == Atoms{premise});
  CHECK(reason_at(2) == Atoms{equal(4)});
  CHECK(reason_at(3) == Atoms{equal(4)});
}

TEST_CASE_METHOD(Logged, "bounds that meet imply an assignment") {
  REQUIRE(store.lower_max(x, 0, because()));
  REQUIRE(atoms() == Atoms{at_most(0), equal(0)});
  CHECK(reason_at(2) == Atoms{at_least(0), at_most(0)});
}

TEST_CASE("sliding premises weaken with what is needed, and their condition does not") {
  Store store;
  Variable& x = store.new_variable(Range{0, 20});
  const Atom low{store.new_variable(Range{0, 20}).id, Relation::at_most, 3};
  const Atom condition{store.new_variable(Range{0, 20}).id, Relation::at_least, 5};
  start_search(store, true);
  REQUIRE((store.decide(low) && store.decide(condition)));
  const auto raise_to = [&](Value bound) {
    const Sliding because{[&](Reason& why) { why.add(low); }};
    return store.assuming(
        [&] { return condition; },
        [&] { return entailed_unless_failed(store.raise_min(x, bound, because)); });
  };
  REQUIRE(raise_to(10) == Status::entailed);
  const auto reason_for = [&](Value needed) {
    return premises_from(store, [&](Reason& why) {
      store.explain(3, {x.id, Relation::at_least, needed}, why);
    });
  };
  CHECK(reason_for(10) == Atoms{condition, low});
  CHECK(reason_for(6) == Atoms{condition, {low.variable, Relation::at_most, 7}});
  REQUIRE(raise_to(23) == Status::failed);
  CHECK(premises_of(store, store.conflict())[1] == Atom{low.variable, Relation::at_most, 5});
}

TEST_CASE("a Boolean's change is logged as one bound") {
  Logged b({0, 1});
  SECTION("assigned") { REQUIRE(b.store.decide(b.equal(1))); }
  SECTION("removed") { REQUIRE(b.store.decide(!b.equal(0))); }
  CHECK(b.atoms() == Atoms{b.at_least(1)});
}

TEST_CASE("a wide gap is one entry, whose premises explain a bound that crosses it") {
  Logged wide(every_value);
  REQUIRE(wide.store.subtract(wide.x, Singleton({0, 1'000'000'000'000}), wide.because()));
  REQUIRE(wide.store.decide(wide.at_least(5)));
  REQUIRE(wide.atoms() ==
          Atoms{!wide.equal(0), wide.at_least(5), wide.at_least(1'000'000'000'001)});
  CHECK(wide.log[1].other == 1'000'000'000'000);
  CHECK(wide.reason_at(3) == Atoms{wide.at_least(5), wide.premise});
}

TEST_CASE_METHOD(Logged, "a conflict names the bound that was crossed") {
  REQUIRE(store.decide(at_most(5)));
  REQUIRE(!store.raise_min(x, 8, because()));
  CHECK(premises_of(store, store.conflict()) == Atoms{premise, at_most(5)});
  CHECK(atoms() == Atoms{at_most(5)});
}

TEST_CASE_METHOD(Logged, "an assumption joins the reasons given under it, and no later ones") {
  const Status status = store.assuming([&] { return at_most(9); },
                                       [&] {
                                         REQUIRE(store.raise_min(x, 1, because()));
                                         return store.fail(because());
                                       });
  CHECK(status == Status::failed);
  CHECK(reason_at(1) == Atoms{at_most(9), premise});
  CHECK(premises_of(store, store.conflict()) == Atoms{at_most(9), premise});
  REQUIRE(store.raise_min(x, 2, because()));
  CHECK(reason_at(2) == Atoms{premise});
}

TEST_CASE_METHOD(Logged, "nothing is logged at the root or with explaining off") {
  store.backtrack_to(0);
  REQUIRE(store.raise_min(x, 1, because()));
  start_search(store, false);
  REQUIRE(store.raise_min(x, 2, because()));
  CHECK(atoms().empty());
}

}  // namespace facet::test
