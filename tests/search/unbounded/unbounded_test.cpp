#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

Report solve_open(const std::string& rest) {
  flatzinc::Options options = with_statistics(in_mode(GENERATE(from_range(every_mode))));
  options.presolves = GENERATE(true, false);
  return solve_text("var int: x; var int: y; var int: z; var float: f; var float: g;" + rest,
                    options);
}

}  // namespace

TEST_CASE("an objective that only the range stops is unbounded") {
  const std::string rest = GENERATE(
      "solve maximize x;", "constraint int_le(x, 5); solve minimize x;",
      "constraint int_lt(x, y); solve maximize x;",
      "constraint int_le(x, infinity); solve maximize x;",
      "constraint int_lin_eq([1000, -1], [x, y], 7); solve maximize x;",
      "constraint int_lin_eq([1000, -1], [x, y], 7); solve minimize y;",
      "constraint int_plus(x, x, y); constraint int_plus(y, y, z); solve minimize x;",
      "constraint int_lin_eq([2, -1], [x, y], 0); constraint int_lin_eq([2, -1], [y, z], 0);"
      "solve maximize x;",
      "constraint int_plus(x, y, z); constraint int_eq(x, y); solve maximize x;",
      "constraint int_pow(x, 3, y); constraint int_le(0, x); solve maximize x;",
      "constraint int_pow(x, 5, y); solve minimize y;",
      "constraint int_pow(2, x, y); constraint int_le(0, x); solve maximize x;",
      "constraint int_times(x, x, y); constraint int_le(y, z); solve minimize x;",
      "constraint int_times(x, y, z); constraint int_lt(x, y); solve maximize z;",
      "constraint int_mod(x, 7, 3); solve maximize x;",
      "constraint fzn_cumulative([x, y], [2, 3], [1, 1], 1); solve maximize x;",
      "var bool: b; constraint int_le_reif(x, 9, b); solve maximize x;",
      "var 0..infinity: w; solve maximize w;", "solve minimize f;",
      "constraint float_lin_le([0.1, -3.0], [f, g], 2.0); solve maximize f;",
      "constraint float_sqrt(f, g); solve maximize g;",
      "constraint float_exp(f, g); solve maximize f;",
      "constraint int2float(x, f); solve minimize f;");
  INFO(rest);
  const Report report = solve_open(rest);
  CHECK(report.out.starts_with("=====UNBOUNDED=====\n%%%"));
  CHECK(report.statistic("objective") == "absent");
}

TEST_CASE("an objective that the model bounds has an optimum, however large") {
  const auto [rest, optimum] = GENERATE(table<std::string, std::string>({
      {"var 0..4611686018427387903: w; solve maximize w;", "4611686018427387903"},
      {"constraint int_le(x, 4611686018427387900); solve maximize x;", "4611686018427387900"},
      {"var 0..4611686018427387903: w; constraint int_eq(x, w); solve maximize x;",
       "4611686018427387903"},
      {"constraint int_le(x, 4000000000000000000);"
       "solve :: int_search([y], input_order, indomain_max) maximize x;",
       "4000000000000000000"},
      {"var 0..infinity: w; solve minimize w;", "0"},
      {"constraint int_le(y, x); constraint int_le(x, 5000003); constraint int_mod(x, 7, 5);"
       "solve :: int_search([y], input_order, indomain_min) maximize x;",
       "5000000"},
      // Only the order of the two starts bounds the objective.
      {"constraint fzn_disjunctive([x, y], [3, 4]); constraint int_le(x, y);"
       "constraint int_plus(x, z, y); constraint int_le(0, x); constraint int_le(x, 9);"
       "solve minimize z;",
       "3"},
      // No bound holds the product's variables, but they do not matter.
      {"var 1..9: a; var 1..9: b; var 0..99: w; constraint int_ne(a, b);"
       "constraint int_plus(a, b, w); constraint int_times(x, y, z); solve maximize w;",
       "17"},
      {"var 0.0..1.0: h; constraint float_tan(h, f); solve minimize f;", "0.0"},
  }));
  INFO(rest);
  const Report report = solve_open(rest);
  CHECK(report.out.starts_with("----------\n==========\n"));
  CHECK(report.statistic("objective") == optimum);
}

TEST_CASE("an optimum that needs values beyond the range is not claimed") {
  const std::string rest = GENERATE(
      "constraint int_le(x, 10000000); constraint int_pow(x, 3, y); solve maximize x;",
      "constraint int_le(x, 9000000000); constraint int_lin_eq([1000000000, -1], [x, y], 0);"
      "solve maximize x;",
      "var 0..100: w; constraint int_pow(2, w, y); solve maximize w;",
      "constraint int_lin_le([1], [x], 9000000000000000000); solve maximize x;",
      "var 0.0..1000.0: h; constraint float_exp(h, f); solve maximize h;");
  INFO(rest);
  const Report report = solve_open(rest);
  CHECK(report.out.starts_with("----------\n%%%"));
  CHECK(report.statistic("objectiveBound") == "absent");
  CHECK(report.log.find("beyond it might") != std::string::npos);
}

}  // namespace facet::test
