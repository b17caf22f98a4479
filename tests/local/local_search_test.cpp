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

TEST_CASE("local search alone refuses a model that it cannot search") {
  CHECK_THROWS_WITH(solve_text("var set of 1..3: s :: output_var; solve satisfy;",
                               only_local(without_presolve())),
                    "--local-search only cannot take float or set variables");
}

}  // namespace

}  // namespace facet::test
