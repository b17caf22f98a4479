#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

/// The bounds of z at the root, with the call's Boolean false.
Range bounds_left(const std::string& call) {
  const Model model = read_text(
      "var 1..3: z; var 1..1: x; var 2..2: y; var bool: b; constraint bool_eq(b, false);"
      "constraint " +
      call + "; solve satisfy;");
  Problem problem(model, {});
  REQUIRE(problem.store.propagate() == Outcome::fixpoint);
  return problem.variables[0].bounds();
}

TEST_CASE("a cheap negation prunes before the last variable is fixed") {
  CHECK(bounds_left("facet_table_int_reif([x, y, z], [1, 2, 1, 1, 2, 2, 2, 2, 3], b)") ==
        Range{3, 3});
  CHECK(bounds_left("facet_all_different_reif([x, y, z], {}, b)") == Range{1, 2});
  CHECK(bounds_left("facet_seq_precede_chain_reif([x, z], b)") == Range{3, 3});
  CHECK(bounds_left("facet_value_precede_chain_reif([1, 3, 2], [x, z], b)") == Range{2, 2});
  CHECK(bounds_left("facet_regular_nfa_reif([x, z], 1, 1..3, [{1}, {1}, {}], 1, {1}, b)") ==
        Range{3, 3});
}

}  // namespace
}  // namespace facet::test
