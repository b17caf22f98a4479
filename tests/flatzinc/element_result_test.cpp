#include "tests/flatzinc/solve_text.hpp"
#include "tests/support/catch.hpp"

namespace facet::test {
namespace {

/// Whether taking an index away takes its value out of the middle of the result's domain.
bool gets_hole(const std::string& rest) {
  const parser::Model model = parser::parse_text(
      "var 1..3: i; var 1..9: y; var 1..9: z; var bool: b; var bool: c;"
      "constraint array_var_int_element(i, [2, 5, 8], y);" +
          rest,
      "m.fzn");
  std::ostringstream log;
  flatzinc::Problem problem(model, {}, log);
  Store& store = problem.store;
  REQUIRE(store.propagate() == Outcome::fixpoint);
  store.push_level();
  REQUIRE(store.decide(!problem.variables.integer(0).equal_to(2)));
  REQUIRE(store.propagate() == Outcome::fixpoint);
  return !problem.variables.integer(1).contains(5);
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
