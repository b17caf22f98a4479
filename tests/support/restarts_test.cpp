#include "solver/support/restarts.hpp"

#include <vector>

#include "tests/support/catch.hpp"

namespace facet {
namespace {

using Limits = std::vector<std::uint64_t>;
using Kind = RestartPolicy::Kind;

Limits first_limits(RestartPolicy policy, std::uint64_t count) {
  Limits limits;
  for (std::uint64_t run = 0; run < count; ++run) limits.push_back(policy.limit(run));
  return limits;
}

}  // namespace

TEST_CASE("restart limits follow their sequences") {
  CHECK(first_limits({Kind::luby, 10}, 15) ==
        Limits{10, 10, 20, 10, 10, 20, 40, 10, 10, 20, 10, 10, 20, 40, 80});
  CHECK(first_limits({Kind::linear, 5}, 3) == Limits{5, 10, 15});
  CHECK(first_limits({Kind::geometric, 100, 1.5}, 3) == Limits{100, 150, 225});
  CHECK(first_limits({Kind::constant, 7}, 3) == Limits{7, 7, 7});
}

TEST_CASE("every restart limit grows in the end, and none overflows") {
  CHECK(RestartPolicy{Kind::constant, 1}.limit(1600) > 100);
  CHECK(RestartPolicy{Kind::geometric, 1, 1.0}.limit(1600) > 100);
  CHECK(RestartPolicy{Kind::geometric, 100, 10.0}.limit(1000) == RestartPolicy{}.limit(0));
}

}  // namespace facet
