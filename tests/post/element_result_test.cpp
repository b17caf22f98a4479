#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

/// Whether taking an index away takes its value out of the middle of the result's domain.
bool gets_hole(const std::string& rest) {
  const Model model = presolved_text(
      "var 1..3: i; var 1..9: y; var 1..9: z; var bool: b; var bool: c;"
      "constraint array_var_int_element(i, [2, 5, 8], y);" +
      rest);
  Problem problem(model, {});
  Store& store = problem.store;
  REQUIRE(store.propagate() == Outcome::fixpoint);
  store.push_level();
  REQUIRE(store.decide(!IntVar(problem.variables[0]).equal_to(2)));
  REQUIRE(store.propagate() == Outcome::fixpoint);
  return !IntVar(problem.variables[1]).contains(5);
}

TEST_CASE("the result of a constant table gets holes only if something reads them") {
  CHECK_FALSE(gets_hole("constraint int_le(y, z); solve satisfy;"));
  CHECK(gets_hole("solve :: int_search([y], first_fail, indomain_min) satisfy;"));
  CHECK(gets_hole("constraint int_eq_reif(y, z, b); solve satisfy;"));
  CHECK(
      gets_hole("constraint int_eq_reif(y, 5, b); constraint bool_clause([b, c], []);"
                "solve satisfy;"));
}

}  // namespace
}  // namespace facet::test
