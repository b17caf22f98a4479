// The blocks of docs/adding-a-propagator.md, each in the namespace where the page says it belongs.

#include <algorithm>
#include <iterator>

#include "solver/flatzinc/builtin.hpp"
#include "solver/flatzinc/check/meaning.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet {
#include "example_propagator.inc"

namespace harness {
#include "example_test.inc"
}  // namespace harness

namespace flatzinc {
const Builtin example_builtins[] = {
#include "example_builtins.inc"
};
}  // namespace flatzinc

namespace check {
const Meaning example_meanings[] = {
#include "example_meanings.inc"
};
}  // namespace check

TEST_CASE("each builtin of the example has its meaning") {
  const auto are_alike = [](const flatzinc::Builtin& builtin, const check::Meaning& meaning) {
    return builtin.name == meaning.name && builtin.arity == meaning.arity;
  };
  CHECK(std::ranges::equal(flatzinc::example_builtins, check::example_meanings, are_alike));
}

}  // namespace facet
