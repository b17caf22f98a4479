// The propagator harness checks the updates and reasons of these views.

#include <array>

#include "solver/kernel/store.hpp"
#include "solver/view/product.hpp"
#include "solver/view/sum.hpp"
#include "tests/support/catch.hpp"

namespace facet {
namespace {

TEST_CASE("a sum has the ranges of one part, shifted by each range of the other") {
  Store store;
  const IntVar x(store.new_variable(std::array<Range, 2>{{{0, 1}, {20, 20}}}));
  const IntVar y(store.new_variable(std::array<Range, 3>{{{0, 0}, {2, 3}, {7, 7}}}));
  NaryUnion buffer;
  CHECK(to_vector(SumView(x, y).ranges(buffer)) ==
        std::vector<Range>{{0, 4}, {7, 8}, {20, 20}, {22, 23}, {27, 27}});
  CHECK(to_vector(difference(offset(x, 1), offset(y, 0)).ranges(buffer)) ==
        std::vector<Range>{{-6, -5}, {-2, 2}, {14, 14}, {18, 19}, {21, 21}});
}

TEST_CASE("a bound of a product is implied by the weakest atom on each part") {
  Store store;
  const IntVar x(store.new_variable(Range{3, 6}));
  const IntVar y(store.new_variable(Range{4, 5}));
  const ProductView product(x, y);
  CHECK(product.at_least(6) == std::pair(x.at_least(2), y.at_least(3)));
  CHECK(product.at_most(42) == std::pair(x.at_most(8), y.at_most(5)));
  REQUIRE(product.lower_max(store, 17, unconditionally));
  // The update falls short of its bound, as either part could still take its maximum.
  CHECK(product.max() == 20);
}

}  // namespace

}  // namespace facet
