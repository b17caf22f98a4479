#include "solver/propagator/distinct/all_different.hpp"

#include <algorithm>
#include <array>

#include "solver/model/kinds/distinct.hpp"
#include "solver/propagator/distinct/inverse.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

/// alldifferent on factors[i] · x[i] + i · step.
Case all_different(Consistency annotation, const Kind& kind, const std::vector<Value>& factors,
                   Value step = 0, const std::vector<Range>& exceptions = {}) {
  const auto post = [=](Poster p, const Arguments& x) {
    std::vector<AffineView> views;
    for (Value i = 0; i < std::ssize(factors); ++i) views.emplace_back(factors[i], x[i], i * step);
    post_all_different(p, views, exceptions);
  };
  const auto holds = [=](Values v) {
    std::vector<Value> seen(v.size());
    for (Value i = 0; i < std::ssize(v); ++i) seen[i] = factors[i] * v[i] + i * step;
    return model::AllDifferent::holds(seen, exceptions);
  };
  const bool keeps_ranges = std::ranges::all_of(factors, [](Value f) { return f * f == 1; });
  Strength claim = Strength::forward_checking;
  if (annotation != Consistency::value && keeps_ranges && exceptions.empty()) {
    claim = Strength::bounds;
  }
  return {.name = "alldifferent of " + std::to_string(factors.size()) + " " + kind.name +
                  ", step " + std::to_string(step) + ", annotation " +
                  std::to_string(static_cast<int>(annotation)),
          .arguments = repeated(factors.size(), kind),
          .post = post,
          .holds = holds,
          .claim = annotation == Consistency::domain ? Strength::domain : claim,
          .annotation = annotation,
          .is_reifiable = false};
}

/// Unlike `integer`, seldom fixed and never shared, so that search meets Hall sets.
Kind crowded(Range universe, Value spacing = 1) {
  return {"", [=](Random& random) {
            std::vector<Value> values;
            const Value first = random.within(universe);
            for (Value i = 0; i < 4; ++i) {
              const Value value = universe.min + (first - universe.min + i) % universe.size();
              if (i == 0 || !random.one_in(4)) values.push_back(value * spacing);
            }
            return integer_of(values);
          }};
}

constexpr std::array annotations{Consistency::any, Consistency::value, Consistency::bounds,
                                 Consistency::domain};

TEST_CASE("all-different on sum views") {
  const Consistency annotation =
      GENERATE(Consistency::any, Consistency::value, Consistency::bounds);
  // The differences of each pair, which share variables, and then of pairs that share none.
  for (const std::vector<std::size_t>& ends : std::vector<std::vector<std::size_t>>{
           {1, 0, 2, 0, 2, 1, 3, 0, 3, 1, 3, 2}, {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5}}) {
    const auto sides = [=](auto&& at) {
      std::array<std::vector<decltype(at(0, 0))>, 2> both;
      for (std::size_t i = 0; i < ends.size(); ++i)
        both[i % 2].push_back(at(ends[i], i == 0 ? 1 : 0));
      return both;
    };
    verify(
        {.name = std::to_string(ends.size() / 2) + " distinct differences",
         .arguments = repeated(std::ranges::max(ends) + 1, integer({0, ends.size() == 6 ? 2 : 6})),
         .post =
             [=](Poster p, const Arguments& x) {
               const auto [xs, ys] =
                   sides([&](std::size_t i, Value amount) { return offset(x[i], amount); });
               post_distinct_differences(p, xs, ys);
             },
         .holds =
             [=](Values v) {
               const auto [xs, ys] =
                   sides([&](std::size_t i, Value amount) { return v[i] + amount; });
               return model::DistinctDifferences::holds(xs, ys);
             },
         .claim = ends.size() > 6 ? Strength::none : Strength::forward_checking,
         .annotation = annotation,
         .is_reifiable = false});
  }
}

TEST_CASE("alldifferent") {
  for (const Consistency annotation : annotations) {
    verify(all_different(annotation, integer(), {1}));
    verify(all_different(annotation, integer({0, 4}), {1, 1, 1, 1}));
    verify(all_different(annotation, integer({0, 3}), {1, 1, 1, 1}, 1));
    verify(all_different(annotation, integer({-2, 2}), {1, -1, 1, -1}, -1));
    verify(all_different(annotation, integer({-2, 2}), {2, -1, 1, -2}, 1));
    verify(all_different(annotation, crowded({1, 5}), {1, 1, 1, 1, 1}));
    verify(all_different(annotation, crowded({-3, 3}), {1, -1, 1, 1, 1, -1}));
    // The values fill a word, two words or more, and at last are sparse.
    for (const Value spacing : {Value{21}, Value{42}, Value{43}}) {
      verify(all_different(annotation, crowded({-1, 2}, spacing), {1, 1, 1, 1}));
    }
    verify(all_different(annotation, crowded({-2, 2}, Value{1} << 60), {1, 1, 1, 1}));
  }
}

TEST_CASE("alldifferent on wide domains") {
  for (const Consistency annotation : annotations) {
    for (const Kind& kind : {extreme(), wide(1000), unbounded()}) {
      verify(all_different(annotation, kind, {1, -1, 1}));
    }
  }
}

TEST_CASE("alldifferent with exceptions") {
  for (const Consistency annotation : annotations) {
    verify(all_different(annotation, integer({0, 3}), {1, 1, 1, 1}, 0, {{0, 0}}));
    verify(all_different(annotation, crowded({-2, 3}), {1, -1, 2, 1, 1}, 1, {{-2, -1}, {3, 3}}));
    verify(all_different(annotation, unbounded(), {1, 1, 1}, 0, {{INT64_MIN, 0}, {5, INT64_MAX}}));
  }
}

TEST_CASE("inverse") {
  for (const Consistency annotation : {Consistency::any, Consistency::domain}) {
    verify(
        {.name = "inverse",
         .arguments = repeated(3, crowded({-1, 2}), repeated(3, crowded({3, 5}))),
         .post =
             [](Poster p, const Arguments& x) {
               post_inverse(p, x.shifted(0, 3, 1), 2, x.shifted(3, 3, -1), 0);
             },
         .holds =
             [](Values v) {
               return model::Inverse::holds(shifted(v.first(3), 1), 2, shifted(v.last(3), -1), 0);
             },
         .claim = annotation == Consistency::domain ? Strength::domain : Strength::forward_checking,
         .annotation = annotation,
         .is_reifiable = false});
    verify({.name = "its own inverse",
            .arguments = repeated(4, crowded({0, 3})),
            .post =
                [](Poster p, const Arguments& x) {
                  post_inverse(p, x.shifted(0, 4), 0, x.shifted(0, 4), 0);
                },
            .holds = [](Values v) { return model::Inverse::holds(v, 0, v, 0); },
            .annotation = annotation,
            .is_reifiable = false});
  }
}

}  // namespace
}  // namespace facet::harness
