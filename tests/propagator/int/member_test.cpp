#include "solver/propagator/int/member.hpp"

#include <algorithm>
#include <limits>

#include "solver/model/kinds/int.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

TEST_CASE("membership of a constant set") {
  using Limits = std::numeric_limits<Value>;
  const std::vector<Domain> sets{{},
                                 {{0, 0}},
                                 {{1, 1}},
                                 {{-2, 3}},
                                 {{-3, -2}, {0, 0}, {2, 2}, {4, 9}},
                                 {{-2000, -1000}, {0, 1}, {1001, 2000}},
                                 {{Limits::min(), -1}, {2, Limits::max()}},
                                 {{Limits::min(), Limits::max()}},
                                 {{-largest_value, -largest_value}, {largest_value, largest_value}},
                                 {{Limits::min(), -beyond}, {beyond, Limits::max()}}};
  for (const Kind& kind : {integer(), extreme(), wide(1000), unbounded()}) {
    for (std::size_t i = 0; i < sets.size(); ++i) {
      verify({.name = kind.name + " in set " + std::to_string(i),
              .arguments = {kind},
              .post = [&](Poster p, const Arguments& x) { post_member(p, x[0], sets[i]); },
              .holds = [&](Values v) { return model::Member::holds(v[0], sets[i]); },
              .claim = Strength::domain,
              .negation_claim = Strength::domain});
    }
  }
}

}  // namespace
}  // namespace facet::harness
