#include "solver/learn/activity.hpp"

#include "tests/support/catch.hpp"

namespace facet::test {
namespace {

using Order = std::vector<std::uint32_t>;

Order drain(Activity& activity) {
  Order order;
  while (const std::optional<std::uint32_t> atom = activity.pop()) order.push_back(*atom);
  return order;
}

}  // namespace

TEST_CASE("atoms come in order of how often they were bumped") {
  constexpr std::uint32_t count = 31;
  Activity activity;
  Order expected(count);
  for (std::uint32_t atom = 0; atom < count; ++atom) {
    const std::uint32_t rank = atom * 12 % count;
    expected[rank] = atom;
    for (std::uint32_t i = rank; i < count; ++i) activity.bump(atom);
  }
  CHECK(drain(activity) == expected);
}

TEST_CASE("a later bump counts for more, however long the run") {
  Activity activity;
  for (int conflict = 0; conflict < 100'000; ++conflict) {
    activity.bump(conflict % 4);
    activity.decay(0.95);
  }
  CHECK(drain(activity) == Order{3, 2, 1, 0});
}

TEST_CASE("a popped atom keeps its score, and returns once when it is restored") {
  Activity activity;
  for (const std::uint32_t atom : {5, 5, 2}) activity.bump(atom);
  REQUIRE(drain(activity) == Order{5, 2});
  for (const std::uint32_t atom : {2, 2}) activity.bump(atom);
  CHECK(drain(activity).empty());
  // 3 and 9 were never bumped.
  for (const std::uint32_t atom : {5, 2, 5, 3, 9}) activity.restore(atom);
  CHECK(drain(activity) == Order{2, 5});
}

}  // namespace facet::test
