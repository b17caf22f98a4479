#include "tests/docs/worked_example.hpp"

#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
#include "example_test.inc"

}  // namespace facet::harness
