#include "solver/propagator/scheduling/signed_cumulative.hpp"
#include "solver/model/kinds/scheduling.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

TEST_CASE("a resource with heights of either sign") {
  for (const auto& shape : {std::pair{2, integer({0, 4})}, {3, integer({0, 2})}, {2, extreme()}}) {
    const std::size_t n = shape.first;
    for (const Range sizes : {Range{0, 1}, Range{2, 3}}) {
      verify({.name = "signed cumulative " + std::to_string(n) + shape.second.name +
                      std::to_string(sizes.min),
              .arguments = repeated(
                  n, boolean(),
                  repeated(
                      n, shape.second,
                      repeated(n, integer(sizes), repeated(n, near({-2, 2}), {integer({-1, 2})})))),
              .post =
                  [n](Poster p, const Arguments& x) {
                    const std::vector<BoolVar> flags = x.first<BoolVar>(n);
                    post_signed_cumulative(p, {flags.begin(), flags.end()}, x.shifted(n, n),
                                           x.shifted(2 * n, n), x.shifted(3 * n, n),
                                           offset(x[4 * n], 0));
                  },
              .holds =
                  [n](Values v) {
                    return model::SignedCumulative::holds(v.first(n), v.subspan(n, n),
                                                          v.subspan(2 * n, n), v.subspan(3 * n, n),
                                                          v.back());
                  },
              .is_reifiable = false});
    }
  }
}

}  // namespace

}  // namespace facet::harness
