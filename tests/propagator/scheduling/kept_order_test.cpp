#include "solver/propagator/scheduling/kept_order.hpp"

#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {

TEST_CASE("kept order") {
  verify({.name = "kept order",
          .arguments = {integer({0, 6}), integer({0, 6}), integer({0, 6}), boolean()},
          .post =
              [](Poster p, const Arguments& x) {
                const auto lags = std::make_shared<std::vector<Lag>>(
                    std::vector<Lag>{{x[0], x[1], 2}, {x[1], x[2], -1}});
                post_kept_order(p.store(), x[3], {x[0], x[1], x[2]}, lags);
              },
          .holds = [](Values v) { return v[0] + 2 <= v[1] && v[1] - 1 <= v[2]; },
          .is_reifiable = false});
}

}  // namespace facet::harness
