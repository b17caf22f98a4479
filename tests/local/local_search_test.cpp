#include <string>

#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

flatzinc::Options only_local(flatzinc::Options options = {}) {
  options.local_search = LocalSearchMode::only;
  return options;
}

std::string over_permutation(const std::string& rest) {
  return "var 1..5: a :: output_var; var 1..5: b :: output_var; var 1..5: c :: output_var;"
         "var 1..5: d :: output_var; var 1..5: e :: output_var;" +
         rest;
}

TEST_CASE("local search alone finds a tour under a side constraint") {
  const Report report = solve_text(
      over_permutation(
          "constraint facet_circuit([a, b, c, d, e], 1);"
          "constraint int_lin_eq([1, 10, 100, 1000], [a, b, c, d], 2453); solve satisfy;"),
      only_local(without_presolve()));
  CHECK(report.solutions() == std::vector<std::string>{"a = 3; b = 5; c = 4; d = 2; e = 1;"});
}

TEST_CASE("local search alone never says that it has listed everything") {
  const Report report = solve_text(over_permutation("constraint int_lt(a, b); solve satisfy;"),
                                   only_local(all_solutions()));
  CHECK(report.solutions().size() == 1);
  CHECK_FALSE(report.is_complete());
}

TEST_CASE("local search alone proves an optimum that meets the bound at the root") {
  const Report report = solve_text(
      over_permutation(
          "var 0..99: z :: output_var; constraint int_lin_eq([1, 1, 1, -1], [a, b, c, z], 0);"
          "solve maximize z;"),
      only_local(without_presolve(with_statistics())));
  CHECK(report.statistic("objective") == "15");
  CHECK(report.is_complete());
}

TEST_CASE("local search alone finds sets") {
  flatzinc::Options options = only_local(without_presolve());
  options.verifies = true;
  std::string text;
  for (int i = 0; i < 7; ++i) {
    text += fmt::format("var set of 1..7: s{0} :: output_var; constraint set_card(s{0}, 3);", i);
    for (int j = 0; j < i; ++j) {
      text += fmt::format(
          "var set of 1..7: c{0}{1}; constraint set_intersect(s{0}, s{1}, c{0}{1});"
          "constraint set_card(c{0}{1}, 1);",
          i, j);
    }
  }
  CHECK(solve_text(text + "solve satisfy;", options).solutions().size() == 1);
}

TEST_CASE("local search alone finds floats, and improves them") {
  flatzinc::Options options = only_local(without_presolve());
  options.verifies = true;
  options.solution_limit = 2;
  const Report report = solve_text(
      "var 0.0..9.0: x :: output_var; var 0.0..9.0: y; var float: area; var float: root;"
      "var 1..9: n; var float: m; var float: cost; constraint int2float(n, m);"
      "constraint float_times(x, y, area); constraint float_sqrt(area, root);"
      "constraint float_lt(3.5, root); constraint float_lin_le([1.0, -0.7], [x, m], 0.3);"
      "constraint float_lin_eq([1.0, 2.0, 0.5, -1.0], [x, y, m, cost], 0.0); solve minimize cost;",
      options);
  CHECK(report.solutions().size() == 2);
  CHECK_FALSE(report.is_complete());
}

TEST_CASE("local search alone knows an empty domain") {
  CHECK(solve_text("var 2..1: x :: output_var; solve satisfy;", only_local(without_presolve()))
            .is_unsatisfiable());
}

}  // namespace

}  // namespace facet::test
