#include "solver/support/number.hpp"

#include <limits>

#include "tests/support/catch.hpp"

namespace facet::test {

TEST_CASE("floor and ceiling division bracket the exact quotient") {
  constexpr Value most = std::numeric_limits<Value>::max();
  for (const Value centre : {Value{0}, largest_value, -largest_value, most - 21, -most + 19}) {
    for (const Value divisor : {Value{1}, Value{2}, Value{3}, Value{7}, largest_value, most}) {
      for (Value dividend = centre - 20; dividend <= centre + 20; ++dividend) {
        CAPTURE(dividend, divisor);
        const Wide low = floor_div(dividend, divisor);
        const Wide high = ceil_div(dividend, divisor);
        REQUIRE((low * divisor <= dividend && dividend < (low + 1) * divisor));
        REQUIRE(((high - 1) * divisor < dividend && dividend <= high * divisor));
      }
    }
  }
}

TEST_CASE("division rounds the same way beyond 64 bits") {
  constexpr Wide square = Wide{largest_value} * largest_value;
  CHECK(saturate(floor_div<Wide>(square - 1, largest_value)) == largest_value - 1);
  CHECK(saturate(ceil_div<Wide>(square - 1, largest_value)) == largest_value);
  CHECK(saturate(floor_div<Wide>(1 - square, largest_value)) == -largest_value);
  CHECK(saturate(ceil_div<Wide>(1 - square, largest_value)) == 1 - largest_value);
}

TEST_CASE("saturation keeps every domain value and stops just past them") {
  for (const Value sign : {1, -1}) {
    CHECK(saturate(sign * largest_value) == sign * largest_value);
    CHECK(saturate(Wide{sign} * beyond * 4) == sign * beyond);
    CHECK(saturated_product(sign * 6, 7) == sign * 42);
    CHECK(saturated_product(sign * largest_value, -largest_value) == -sign * beyond);
    CHECK(magnitude(sign * largest_value) == largest_value);
  }
}

}  // namespace facet::test
