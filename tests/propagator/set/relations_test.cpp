#include "solver/propagator/set/relations.hpp"

#include <bit>

#include "solver/model/kinds/set.hpp"
#include "tests/propagator/harness/checks.hpp"
#include "tests/propagator/harness/set_kind.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

Case subset_on(const Kind& kind) {
  return {.name = "subset of " + kind.name,
          .arguments = {kind, kind},
          .post = [](Poster p, const Arguments& x) { post_subset(p, x.set(0), x.set(1)); },
          .holds = [](Values v) { return model::Subset::holds(as_set(v[0]), as_set(v[1])); },
          .claim = Strength::set_bounds,
          .negation_claim = Strength::set_bounds};
}

TEST_CASE("a set variable and its cardinality", "[set]") {
  for (const Kind& kind : {set({-3, 3}), word_set(4), wide_set()}) {
    verify({.name = "any " + kind.name,
            .arguments = {kind},
            .post = [](Poster /*p*/, const Arguments& /*x*/) {},
            .holds = [](Values /*v*/) { return true; },
            .claim = Strength::domain,
            .is_reifiable = false});
  }
}

TEST_CASE("subset", "[set]") {
  for (const Kind& kind : {set(), word_set(), wide_set()}) verify(subset_on(kind));
}

TEST_CASE("set equality", "[set]") {
  for (const Kind& kind : {set(), word_set(), wide_set()}) {
    verify({.name = "equal " + kind.name,
            .arguments = {kind, kind},
            .post = [](Poster p, const Arguments& x) { post_set_equal(p, x.set(0), x.set(1)); },
            .holds =
                [](Values v) {
                  return model::SetComparison::holds(as_set(v[0]), model::Comparator::equal,
                                                     as_set(v[1]));
                },
            .claim = Strength::set_bounds,
            .negation_claim = Strength::set_bounds});
  }
}

TEST_CASE("set order", "[set]") {
  for (const Kind& kind : {set(), set({0, 2}), wide_set()}) {
    verify({.name = "ordered " + kind.name,
            .arguments = {kind, kind},
            .post = [](Poster p, const Arguments& x) { post_set_at_most(p, x.set(0), x.set(1)); },
            .holds =
                [](Values v) {
                  return model::SetComparison::holds(as_set(v[0]), model::Comparator::at_most,
                                                     as_set(v[1]));
                },
            .negation_claim = Strength::none});
  }
}

TEST_CASE("membership through a singleton view", "[set]") {
  // A single value has a propagator of its own, and a fixed set takes that for integers.
  const std::vector<std::vector<Kind>> signatures{
      {integer({-3, 3}), set()}, {integer({-1, 4}), word_set()}, {near({0}), set()},
      {extreme(), set()},        {unbounded(), set()},           {wide(500), wide_set()}};
  for (const std::vector<Kind>& kinds : signatures) {
    verify({.name = kinds[0].name + " in " + kinds[1].name,
            .arguments = kinds,
            .post = [](Poster p, const Arguments& x) { post_subset(p, singleton(x[0]), x.set(1)); },
            .holds = [](Values v) { return model::SetMember::holds(v[0], as_set(v[1])); },
            .claim = Strength::set_bounds,
            .negation_claim = Strength::set_bounds});
  }
}

/// x ⊆ y, enforced only on the lower bound, and with a reason only if `gives_reason`.
struct HalfSubset {
  static Cost cost() { return Cost::binary; }
  void subscribe(Subscriptions& subscriptions) const {
    x.subscribe(subscriptions, Event::bounds);
    y.subscribe(subscriptions, Event::bounds);
  }
  Status propagate(Context& context) const {
    const auto because = [&](Reason& why, Range gap) {
      // Leaving out the rest of a gap is wrong only where a long run is logged as one entry.
      if (gives_reason) x.explain_in(why, {gap.min, gap.min});
    };
    return y.include(context, x.lower(), because) ? Status::fixpoint : Status::failed;
  }

  SetVar x;
  SetVar y;
  bool gives_reason;
};

TEST_CASE("the harness finds the faults of a set propagator", "[set]") {
  const auto faults = [](const Kind& kind, bool gives_reason) {
    Case tested = subset_on(kind);
    tested.is_reifiable = false;
    tested.post = [=](Poster p, const Arguments& x) {
      p.store().post(HalfSubset{x.set(0), x.set(1), gives_reason});
    };
    std::vector<Fault> found;
    for (const auto& [fault, example] : examine(tested, 2).faults) found.push_back(fault);
    return found;
  };
  CHECK(faults(set(), true) == std::vector{Fault::weaker_than_claimed});
  CHECK(faults(set(), false) == std::vector{Fault::weaker_than_claimed, Fault::weak_reason});
  CHECK(faults(wide_set(), true) == std::vector{Fault::weak_reason});
}

}  // namespace
}  // namespace facet::harness
