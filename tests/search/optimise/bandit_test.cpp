#include "solver/search/optimise/bandit.hpp"

#include <algorithm>
#include <array>

#include "tests/support/catch.hpp"

namespace facet {
namespace {

/// The part of the work that goes to the second of two arms, whose steps are ten times as dear.
double second_part(std::array<double, 2> shares, std::array<double, 2> rewards) {
  const Parameters parameters;
  Bandit division(parameters);
  for (const double share : shares) division.add(share);
  std::array<double, 2> totals{};
  for (int step = 0; step < 5000; ++step) {
    const std::size_t arm = division.next();
    const std::uint64_t work = arm == 0 ? 100 : 1000;
    division.record(arm, work, {rewards[arm], std::min(1.0, rewards[arm])});
    totals[arm] += static_cast<double>(work);
  }
  return totals[1] / (totals[0] + totals[1]);
}

}  // namespace

TEST_CASE("with no progress, work follows the shares and not the number of steps") {
  CHECK(second_part({3, 1}, {0, 0}) > 0.23);
  CHECK(second_part({3, 1}, {0, 0}) < 0.27);
  CHECK(second_part({1, 0}, {0, 1}) == 0);
}

TEST_CASE("large gains outweigh as many small ones") {
  CHECK(second_part({1, 1}, {1, 1000}) > 0.8);
  CHECK(second_part({1, 1}, {1, 1}) < 0.5);
}

TEST_CASE("progress wins most of the work, and never all") {
  CHECK(second_part({3, 1}, {0, 1}) > 0.8);
  CHECK(second_part({3, 1}, {0, 1}) < 0.95);
  CHECK(second_part({3, 1}, {1, 0}) > 0.02);
}

}  // namespace facet
