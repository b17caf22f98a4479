#include "solver/propagator/counting/count.hpp"

#include <algorithm>

#include "solver/model/kinds/counting.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

void verify_count(Occurs occurs, std::size_t size, const Kind& kind, Value value, Value shift) {
  verify({.name = "count " + std::to_string(static_cast<int>(occurs)) + " of " +
                  std::to_string(size) + " " + kind.name,
          .arguments = repeated(size, kind, {integer({-1, 4})}),
          .post =
              [=](Poster p, const Arguments& x) {
                post_count(p, x.shifted(0, size, shift), value + shift, occurs,
                           offset(x[size], -shift));
              },
          .holds =
              [=](Values v) {
                return model::Count::holds(v.first(size), value, occurs, v[size] - shift);
              },
          .claim = Strength::domain,
          .is_reifiable = false});
}

TEST_CASE("count") {
  for (const Occurs occurs : {Occurs::at_least, Occurs::at_most, Occurs::exactly}) {
    verify_count(occurs, 0, integer(), 0, 0);
    verify_count(occurs, 3, integer({-1, 3}), 1, 0);
    verify_count(occurs, 4, integer({0, 2}), 1, 1);
    verify_count(occurs, 5, boolean(), 0, 0);
    verify_count(occurs, 2, extreme(), largest_value, 0);
    verify_count(occurs, 2, unbounded(), 0, 0);
  }
}

}  // namespace
}  // namespace facet::harness
