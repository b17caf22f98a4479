#include <atomic>
#include <string>

#include "solver/view/int_var.hpp"
#include "tests/support/premises.hpp"
#include "tests/support/probe.hpp"
#include "tests/support/value_set.hpp"

namespace facet::test {
namespace {

struct Network {
  void settle() { REQUIRE(store.propagate() == Outcome::fixpoint); }
  void start() {
    start_search(store);
    runs = 0;
  }
  void raise(IntVar variable, Value bound) {
    REQUIRE(variable.raise_min(store, bound, unconditionally));
  }
  std::function<void(Subscriptions&)> on_x() {
    return [this](Subscriptions& subscriptions) { x.subscribe(subscriptions, Event::bounds); };
  }
  /// Once x is positive, each run takes its minimum one step toward 5.
  std::function<Status(Context&)> creep(Status status) {
    return [this, status](Context& context) {
      ++runs;
      if (x.min() > 0 && x.min() < 5) REQUIRE(x.raise_min(context, x.min() + 1, unconditionally));
      return status;
    };
  }
  void post_less(IntVar a, IntVar b) {
    store.post(Probe{[=](Subscriptions& subscriptions) {
                       a.subscribe(subscriptions, Event::min);
                       b.subscribe(subscriptions, Event::max);
                     },
                     [=](Context& context) {
                       return b.raise_min(context, a.min() + 1, unconditionally) &&
                                      a.lower_max(context, b.max() - 1, unconditionally)
                                  ? Status::fixpoint
                                  : Status::failed;
                     }});
  }

  Store store;
  IntVar x{store.new_variable(Range{0, 9})};
  IntVar y{store.new_variable(Range{0, 9})};
  int runs = 0;
};

}  // namespace

TEST_CASE("a change wakes those who wait for it, once, and no others") {
  constexpr std::array events{Event::fixed, Event::min, Event::bounds, Event::domain, Event::max};
  Dice dice(8);
  for (const bool is_explaining : {false, true}) {
    Store store;
    const IntVar x(store.new_variable(Range{0, 5}));
    const IntVar other(store.new_variable(Range{0, 5}));
    std::array<int, events.size()> runs{};
    int other_runs = 0;
    for (std::size_t i = 0; i < events.size(); ++i) {
      store.post(run_counter(x, events[i], runs[i]));
      store.post(run_counter(other, events[i], other_runs));
    }
    start_search(store, is_explaining);
    other_runs = 0;
    for (int step = 0; step < 1500; ++step) {
      const Range old = x.variable().bounds();
      const Value old_size = x.size();
      CAPTURE(is_explaining, step, old);
      const Atom atom{x.variable().id, static_cast<Relation>(dice.below(4)), dice.below(6)};
      const Ranges doomed = ranges_of(dice.subset_of({0, 5}));
      const bool is_consistent =
          dice.one_in(3) ? x.subtract(store, Cache(doomed), unconditionally) : store.decide(atom);
      runs = {};
      if (is_consistent) {
        REQUIRE(store.propagate() == Outcome::fixpoint);
        const bool changed = x.size() != old_size;
        const bool rose = x.min() != old.min;
        const bool fell = x.max() != old.max;
        REQUIRE(runs ==
                std::array<int, 5>{changed && x.fixed(), rose, rose || fell, changed, fell});
      } else {
        store.backtrack_to(0);
        store.push_level();
      }
    }
    CHECK(other_runs == 0);
  }
}

TEST_CASE_METHOD(Network, "tags tell what has changed, and only those heeded wake") {
  Tags heard = 0;
  Tags heeded = all_tags;
  store.post(Probe{[&](Subscriptions& subscriptions) {
                     subscriptions.add_tagged(x, 1);
                     subscriptions.add_tagged(y, 2);
                   },
                   [&](Context& context) {
                     heard = context.take_changes();
                     context.heed_only(heeded);
                     return Status::fixpoint;
                   }});
  const auto hears = [&](IntVar raised) {
    heard = 0;
    raise(raised, raised.min() + 1);
    settle();
    return heard;
  };
  start();
  hears(x);
  CHECK(hears(x) == 1);
  CHECK(hears(y) == 2);
  const std::uint32_t level = store.level();
  store.push_level();
  heeded = 1;
  CHECK(hears(x) == 1);
  CHECK(hears(y) == 0);
  store.backtrack_to(level);
  CHECK((hears(y) & 2) == 2);
}

TEST_CASE("two subscriptions to one variable are both honoured") {
  for (const auto& [event, atom] : {std::pair(Event::min, Atom{{}, Relation::at_least, 1}),
                                    std::pair(Event::max, Atom{{}, Relation::at_most, 8}),
                                    std::pair(Event::domain, Atom{{}, Relation::not_equal, 4}),
                                    std::pair(Event::fixed, Atom{{}, Relation::equal, 0})}) {
    for (const Event second : {Event::fixed, Event::min, Event::bounds, Event::max}) {
      Network network;
      Probe probe = run_counter(network.x, event, network.runs);
      probe.subscribe = [&, first = event](Subscriptions& subscriptions) {
        network.x.subscribe(subscriptions, first);
        network.x.subscribe(subscriptions, second);
      };
      network.store.post(probe);
      network.start();
      REQUIRE(network.store.decide({network.x.variable().id, atom.relation, atom.value}));
      network.settle();
      CHECK(network.runs == 1);
    }
  }
}

TEST_CASE_METHOD(Network, "cheap propagators run first, even when a dear one wakes them") {
  std::string order;
  const auto post = [&](char name, Cost cost) {
    store.post(Probe{on_x(),
                     [&, name](Context& /*context*/) {
                       order += name;
                       if (name == 'L' && x.min() == 1) raise(x, 2);
                       return Status::fixpoint;
                     },
                     cost});
  };
  post('H', Cost::heavy);
  post('a', Cost::binary);
  post('L', Cost::linear);
  post('T', Cost::ternary);
  post('b', Cost::binary);
  start();
  order.clear();
  raise(x, 1);
  settle();
  CHECK(order == "abTLabTH");
}

TEST_CASE_METHOD(Network, "an entailed propagator sleeps until its level is undone") {
  store.post(Probe{on_x(), [&](Context& /*context*/) {
                     ++runs;
                     return x.min() >= 2 ? Status::entailed : Status::fixpoint;
                   }});
  start();
  raise(x, 2);
  settle();
  store.push_level();
  store.backtrack_to(1);
  raise(x, 3);
  settle();
  CHECK(runs == 1);
  CHECK(store.degree(x.variable()) == 0);

  store.backtrack_to(0);
  CHECK(store.degree(x.variable()) == 1);
  raise(x, 1);
  settle();
  CHECK(runs == 2);
}

TEST_CASE_METHOD(Network, "a propagator is rerun after its own change only if it may need to be") {
  bool is_rerun = true;
  SECTION("at a fixpoint") {
    is_rerun = false;
    store.post(Probe{on_x(), creep(Status::fixpoint)});
  }
  SECTION("unfinished") { store.post(Probe{on_x(), creep(Status::unfinished)}); }
  SECTION("sharing a variable") {
    store.post(Probe{[&](Subscriptions& subscriptions) {
                       x.subscribe(subscriptions, Event::min);
                       x.subscribe(subscriptions, Event::max);
                     },
                     creep(Status::fixpoint)});
  }
  SECTION("repeating a subscription") {
    is_rerun = false;
    store.post(Probe{[&](Subscriptions& subscriptions) {
                       x.subscribe(subscriptions, Event::min);
                       subscriptions.repeat([&] { x.subscribe(subscriptions, Event::max); });
                     },
                     creep(Status::fixpoint)});
  }
  start();
  raise(x, 1);
  settle();
  CHECK(x.min() == (is_rerun ? 5 : 2));
  CHECK(runs == (is_rerun ? 5 : 1));
}

TEST_CASE_METHOD(Network, "a failure names its culprit, and backtracking drops the queue") {
  store.post(run_counter(y, Event::min, runs));
  store.post(Probe{on_x(), [&](Context& context) {
                     return x.min() > 0 ? context.fail(unconditionally) : Status::fixpoint;
                   }});
  start();
  for (int attempt = 0; attempt < 2; ++attempt) {
    raise(x, 1);
    raise(y, 1);
    CHECK(store.propagate() == Outcome::failed);
    CHECK(store.culprit() == PropagatorId{1});
    store.backtrack_to(0);
    start_search(store);
    CHECK(!store.culprit());
  }
  CHECK(runs == 0);
  raise(y, 1);
  settle();
  CHECK(runs == 1);
}

TEST_CASE_METHOD(Network, "the stop flag interrupts propagation, which can then go on") {
  std::atomic<bool> stop{false};
  store.stop_on(stop);
  store.post(Probe{on_x(), [&](Context& context) {
                     if (x.min() == 2) stop = true;
                     return creep(Status::unfinished)(context);
                   }});
  SECTION("at the root") {}
  SECTION("in search") { start(); }
  raise(x, 1);
  CHECK(store.propagate() == Outcome::stopped);
  CHECK(store.propagate() == Outcome::stopped);
  CHECK(x.min() == 3);
  stop = false;
  settle();
  CHECK(x.min() == 5);
}

TEST_CASE_METHOD(Network, "posting runs a propagator once and keeps it only if needed") {
  store.post(Probe{on_x(), creep(Status::entailed)});
  CHECK((runs == 1 && store.propagator_count() == 0));
  post_less(x, y);
  CHECK((y.min() == 1 && store.propagator_count() == 1));
  store.post(Probe{on_x(), creep(Status::failed)});
  CHECK(store.propagate() == Outcome::failed);
}

TEST_CASE_METHOD(Network, "variables and propagators may be added after a search") {
  post_less(x, y);
  start();
  store.backtrack_to(0);
  const IntVar z(store.new_variable(Range{0, 6}));
  post_less(y, z);
  start_search(store, true);
  CHECK(x.max() == 4);
  raise(x, 3);
  settle();
  CHECK(z.min() == 5);

  store.backtrack_to(0);
  post_less(z, x);
  CHECK(store.propagate() == Outcome::failed);
  CHECK(store.propagate() == Outcome::failed);
}

TEST_CASE("two stores share nothing") {
  Network first;
  Network second;
  first.post_less(first.x, first.y);
  second.post_less(second.y, second.x);
  start_search(first.store, true);
  start_search(second.store, false);
  first.raise(first.x, 4);
  second.raise(second.y, 6);
  second.settle();
  CHECK((second.x.min() == 7 && first.y.min() == 1));
  second.store.backtrack_to(0);
  first.settle();
  CHECK((second.x.min() == 1 && first.y.min() == 5));
  CHECK((first.store.log().size() == 3 && second.store.log().size() == 1));
}

}  // namespace facet::test
