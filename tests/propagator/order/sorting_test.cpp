#include "solver/propagator/order/sorting.hpp"
#include "solver/model/kinds/order.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

TEST_CASE("sorting") {
  for (const auto& shape : {std::pair{2, integer()}, {3, integer({0, 2})}, {2, extreme()}}) {
    const std::size_t n = shape.first;
    const Kind rank{
        "", [n](Random& /*random*/) {
          return integer_of(n == 2 ? std::vector<Value>{0, 1, 2} : std::vector<Value>{1, 2, 3});
        }};
    verify({.name = "sorting " + std::to_string(n) + shape.second.name,
            .arguments = repeated(2 * n, shape.second, repeated(n, rank)),
            .post =
                [n](Poster p, const Arguments& x) {
                  post_sorting(p, x.shifted(0, n), x.shifted(2 * n, n), x.shifted(n, n));
                },
            .holds =
                [n](Values v) {
                  return model::Sorting::holds(v.first(n), v.last(n), v.subspan(n, n));
                },
            .is_reifiable = false});
  }
}

}  // namespace

}  // namespace facet::harness
