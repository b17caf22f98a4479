#include "solver/propagator/int/products.hpp"

#include "solver/model/kinds/int.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

TEST_CASE("sums of product views") {
  const auto op = GENERATE(model::Comparator::at_most, model::Comparator::equal);
  for (std::size_t count = 1; count <= 3; ++count) {
    // The xs, the ys, the coefficients and the bound.
    const std::vector<Kind> constants =
        repeated(count, constant({-3, -1, -1, 0, 1, 1, 2}), {constant({-4, -1, 0, 1, 2, 4, 6})});
    verify({.name = "a sum of " + std::to_string(count) + " products",
            .arguments = repeated(2 * count, integer({0, count == 3 ? 2 : 5}), constants),
            .post =
                [=](Poster p, const Arguments& x) {
                  const std::vector<IntVar> all = x.first(2 * count);
                  const auto middle = all.begin() + std::ssize(all) / 2;
                  post_sum_of_products(p, std::span(x.constants).subspan(2 * count, count),
                                       {all.begin(), middle}, {middle, all.end()}, op,
                                       x.constants.back());
                },
            .holds =
                [=](Values v) {
                  return model::SumOfProducts::holds(v.subspan(2 * count, count), v.first(count),
                                                     v.subspan(count, count), op, v.back());
                },
            .claim = op == model::Comparator::equal ? Strength::none : Strength::domain,
            .is_reifiable = false});
  }
}

}  // namespace

}  // namespace facet::harness
