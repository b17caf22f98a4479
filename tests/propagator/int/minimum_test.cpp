#include "solver/propagator/int/minimum.hpp"

#include <algorithm>

#include "solver/model/kinds/int.hpp"
#include "solver/view/collections.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

TEST_CASE("minimum and maximum") {
  for (const Kind& kind : {integer({-3, 3}), extreme(), wide(1000), unbounded()}) {
    for (std::size_t count = 0; count <= (kind.name == "integer" ? 4 : 2); ++count) {
      const std::string of = " of " + std::to_string(count) + " " + kind.name;
      verify(
          {.name = "minimum" + of,
           .arguments = repeated(count + 1, kind),
           .post = [=](Poster p, const Arguments& x) { post_minimum(p, x.first(count), x[count]); },
           .holds = [=](Values v) { return model::Minimum::holds(v.first(count), v[count]); },
           .claim = Strength::bounds,
           .conditional_claim = Strength::forward_checking});
      verify({.name = "maximum" + of,
              .arguments = repeated(count + 1, kind),
              .post =
                  [=](Poster p, const Arguments& x) {
                    post_minimum(p, minus(x.first(count)), minus(x[count]));
                  },
              .holds = [=](Values v) { return model::Maximum::holds(v.first(count), v[count]); },
              .claim = Strength::bounds,
              .conditional_claim = Strength::forward_checking});
    }
  }
}

TEST_CASE("minimum and maximum through offset views") {
  for (std::size_t count = 2; count <= 3; ++count) {
    for (const bool is_maximum : {false, true}) {
      verify({.name = (is_maximum ? "shifted maximum of " : "shifted minimum of ") +
                      std::to_string(count),
              .arguments = repeated(count + 1, integer({-3, 3})),
              .post =
                  [=](Poster p, const Arguments& x) {
                    // The conditional forms copy each view, and the random models cover those.
                    p.require_plain();
                    const std::vector<ShiftedVar> xs = x.shifted(0, count, 1);
                    const ShiftedVar y(x[count], 0);
                    is_maximum ? post_minimum(p, minus(xs), minus(y)) : post_minimum(p, xs, y);
                  },
              .holds =
                  [=](Values v) {
                    return (is_maximum ? model::Maximum::holds : model::Minimum::holds)(
                        shifted(v.first(count), 1), v[count]);
                  },
              .claim = Strength::bounds,
              .is_reifiable = false});
    }
  }
}

TEST_CASE("distance through a sum view") {
  for (const Kind& kind : {integer(), integer({0, 7})}) {
    verify({.name = "distance",
            .arguments = {kind, kind, integer({-1, 6}), constant({-2, 0, 0, 3})},
            .post =
                [](Poster p, const Arguments& x) {
                  post_distance(p, offset(x[0], x.constant(3)), offset(x[1], 1), x[2]);
                },
            .holds = [](Values v) { return model::Distance::holds(v[0] + v[3], v[1] + 1, v[2]); },
            .claim = Strength::bounds,
            .claimed_when =
                [](std::span<const Range> box) { return box[0].size() == 1 || box[1].size() == 1; },
            .is_reifiable = false});
  }
}

TEST_CASE("absolute value") {
  for (const Kind& kind : {integer({-6, 6}), extreme(), wide(1000), unbounded()}) {
    verify({.name = "absolute value of " + kind.name,
            .arguments = {kind, kind},
            .post = [](Poster p, const Arguments& x) { post_absolute(p, x[0], x[1]); },
            .holds = [](Values v) { return model::Absolute::holds(v[0], v[1]); },
            .claim = Strength::bounds,
            .conditional_claim = Strength::forward_checking});
  }
}

}  // namespace
}  // namespace facet::harness
