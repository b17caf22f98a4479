#include "solver/propagator/counting/nvalue.hpp"

#include <set>

#include "solver/model/kinds/counting.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

void verify_nvalue(std::size_t size, const Kind& kind, Value shift) {
  verify({.name = "nvalue of " + std::to_string(size) + " " + kind.name,
          .arguments = repeated(size, kind, {integer({0, 4})}),
          .post =
              [=](Poster p, const Arguments& x) {
                post_nvalue(p, offset(x[size], shift), x.shifted(0, size, shift));
              },
          .holds = [=](Values v) { return model::NValue::holds(v[size] + shift, v.first(size)); },
          .claim = Strength::forward_checking,
          .is_reifiable = false});
}

TEST_CASE("nvalue") {
  verify_nvalue(0, integer(), 0);
  verify_nvalue(3, integer({0, 5}), 0);
  verify_nvalue(4, integer({0, 3}), 1);
  verify_nvalue(5, integer({0, 2}), 0);
  verify_nvalue(3, extreme(), 0);
  verify_nvalue(2, wide(1000), 0);
  verify_nvalue(2, unbounded(), 0);
}

}  // namespace
}  // namespace facet::harness
