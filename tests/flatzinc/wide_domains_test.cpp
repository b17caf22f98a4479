#include <fmt/format.h>

#include "tests/flatzinc/solve_text.hpp"
#include "tests/support/catch.hpp"

namespace facet::test {
namespace {

const std::string unbounded = "var int: x; var int: y; var int: z;";

flatzinc::Options any_mode(flatzinc::Options options = {}) {
  options.presolves = GENERATE(true, false);
  return with_statistics(in_mode(GENERATE(from_range(every_mode)), options));
}

bool took_few_steps(const Report& report, int most = 10'000) {
  return std::stoll(report.statistic("propagations")) < most;
}

}  // namespace

TEST_CASE("a cycle of differences fails at once") {
  const std::string constraints = GENERATE(
      "constraint int_lt(x, y); constraint int_lt(y, z); constraint int_le(z, x);",
      "constraint int_lin_le([3, -3], [x, y], -1); constraint int_lin_le([2, -2], [y, x], 1);",
      "constraint int_lin_le([2, -3], [x, y], -1); constraint int_lin_le([3, -2], [y, x], 0);",
      "constraint int_lin_eq([1, -1], [x, y], 1); constraint int_lin_eq([1, -1], [y, x], 1);",
      "var 1..5: d; constraint int_plus(x, d, y); constraint int_le(y, x);",
      "constraint int_min(x, y, z); constraint int_lt(x, z);",
      "constraint int_max(x, 0, y); constraint int_lt(y, x);",
      "constraint int_abs(x, y); constraint int_lt(y, x);");
  const Report report = solve_text(unbounded + constraints + "solve satisfy;", any_mode());
  CHECK(report.is_unsatisfiable());
  CHECK(took_few_steps(report));
}

TEST_CASE("a cycle that search closes fails at once, and rules out nothing else") {
  const std::string form = GENERATE("imp", "reif");
  const Report report = solve_text(
      unbounded + fmt::format("var bool: a :: output_var; var bool: b :: output_var;"
                              "var bool: c :: output_var; constraint int_lt_{0}(x, y, a);"
                              "constraint int_lt_{0}(y, z, b); constraint int_lt_{0}(z, x, c);"
                              "solve :: bool_search([a, b, c], input_order, indomain_max) satisfy;",
                              form),
      any_mode(all_solutions()));
  CHECK(report.is_complete());
  CHECK(report.distinct_solutions().size() == 7);
  CHECK(!report.distinct_solutions().contains("a = true; b = true; c = true;"));
  CHECK(took_few_steps(report));
}

TEST_CASE("a cycle through an element fails once its index is chosen") {
  const Report report = solve_text(
      unbounded +
          "var 1..2: i :: output_var; constraint array_var_int_element(i, [x, y], z);"
          "constraint int_lt(x, z); solve :: int_search([i], input_order, indomain_min) satisfy;",
      any_mode(all_solutions()));
  CHECK(report.solutions() == std::vector<std::string>{"i = 2;"});
  CHECK(took_few_steps(report));
}

TEST_CASE("a long chain of differences takes near-linear time, closed or not") {
  constexpr int length = 5000;
  const bool is_closed = GENERATE(false, true);
  std::string text;
  for (int i = 0; i <= length; ++i) text += fmt::format("var int: x{};", i);
  for (int i = 0; i < length; ++i) text += fmt::format("constraint int_lt(x{}, x{});", i, i + 1);
  if (is_closed) text += fmt::format("constraint int_lt(x{}, x0);", length);
  const parser::Model model = parser::parse_text(text + "solve satisfy;", "m.fzn");
  std::ostringstream log;
  flatzinc::Problem problem(model, {}, log);
  CHECK(problem.store.propagate() == (is_closed ? Outcome::failed : Outcome::fixpoint));
  CHECK(problem.store.propagation_count() < 200 * length);
}

TEST_CASE("an objective that runs to the edge of the range is unbounded") {
  const std::string rest =
      GENERATE("solve maximize x;", "constraint int_le(x, 5); solve minimize x;",
               "constraint int_lt(x, y); solve maximize x;",
               "constraint int_lin_eq([1000, -1], [x, y], 7); solve maximize x;",
               "constraint int_lin_eq([1000, -1], [x, y], 7); solve minimize y;",
               "constraint int_plus(x, x, y); constraint int_plus(y, y, z); solve minimize x;",
               "constraint int_lin_eq([2, -1], [x, y], 0); constraint int_lin_eq([2, -1], [y, z], "
               "0); solve maximize x;",
               "var 0..infinity: w; solve maximize w;", "var float: f; solve minimize f;");
  const Report report = solve_text(unbounded + rest, any_mode());
  CHECK(report.out.starts_with("=====UNBOUNDED=====\n%%%"));
  CHECK(report.statistic("objective") == "absent");
}

TEST_CASE("an objective that the model bounds has an optimum, however large") {
  const std::string rest =
      GENERATE("var 0..4611686018427387903: w; solve maximize w;",
               "constraint int_le(x, 4611686018427387900); solve maximize x;",
               "var 0..4611686018427387903: w; constraint int_eq(x, w); solve maximize x;",
               "constraint int_le(x, 4000000000000000000);"
               "solve :: int_search([y], input_order, indomain_max) maximize x;",
               "var 0..infinity: w; solve minimize w;");
  CHECK(solve_text(unbounded + rest, any_mode()).out.starts_with("----------\n==========\n"));
}

}  // namespace facet::test
