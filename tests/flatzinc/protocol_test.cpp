#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

const std::string three_values = "var 1..3: x :: output_var; solve satisfy;";
const std::string climb =
    "var 1..3: x :: output_var; solve :: int_search([x], input_order, indomain_min) maximize x;";

flatzinc::Options first(std::uint64_t count) {
  flatzinc::Options options;
  options.solution_limit = count;
  return options;
}

}  // namespace

TEST_CASE("a satisfaction problem prints one solution, all, or as many as asked") {
  CHECK(solve_text(three_values).out == "x = 1;\n----------\n");
  CHECK(solve_text(three_values, first(2)).out == "x = 1;\n----------\nx = 2;\n----------\n");
  const std::string all =
      "x = 1;\n----------\nx = 2;\n----------\nx = 3;\n----------\n==========\n";
  CHECK(solve_text(three_values, all_solutions()).out == all);
  CHECK(solve_text(three_values, first(9)).out == all);
}

TEST_CASE("an optimisation prints only its best solution unless asked for more") {
  CHECK(solve_text(climb).out == "x = 3;\n----------\n==========\n");
  flatzinc::Options intermediate;
  intermediate.intermediate_solutions = true;
  const std::vector<std::string> steps{"x = 1;", "x = 2;", "x = 3;"};
  CHECK(solve_text(climb, intermediate).solutions() == steps);
  CHECK(solve_text(climb, all_solutions()).solutions() == steps);
  CHECK(solve_text(climb, first(1)).out == "x = 1;\n----------\n");
}

TEST_CASE("a run without a solution says whether it finished") {
  CHECK(solve_text("var 5..4: x; solve satisfy;").out == "=====UNSATISFIABLE=====\n");
  CHECK(solve_text("var 1..3: x = 7; solve minimize x;").out == "=====UNSATISFIABLE=====\n");
  CHECK(solve_text(three_values, {}, true).out == "=====UNKNOWN=====\n");
}

TEST_CASE("a model with no variables, or a constant objective, has one solution") {
  CHECK(solve_text("solve satisfy;", all_solutions()).out == "----------\n==========\n");
  CHECK(solve_text("var 1..3: x :: output_var; solve minimize 4;", all_solutions()).out ==
        "x = 1;\n----------\n==========\n");
}

TEST_CASE("arrays print with their index sets, and literals as themselves") {
  CHECK(solve_text("var -4..-4: x; var bool: b :: output_var = true;"
                   "array [1..4] of var int: m :: output_array([0..1, 1..2]) = [x, 2, 3, x];"
                   "array [1..0] of var bool: e :: output_array([1..0]) = [];"
                   "solve satisfy;")
            .out ==
        "b = true;\nm = array2d(0..1, 1..2, [-4, 2, 3, -4]);\ne = array1d(1..0, []);\n"
        "----------\n");
}

TEST_CASE("hidden variables are completed once, and must have a completion") {
  const Report report = solve_text(
      "var 1..4: shown :: output_var; var 1..3: p :: var_is_introduced; var 1..3: q; var bool: r;"
      "constraint int_lin_le([1, -1, -1], [shown, p, q], -2); constraint int_ne(p, q);"
      "solve satisfy;",
      all_solutions());
  CHECK(report.solutions() == std::vector<std::string>{"shown = 1;", "shown = 2;", "shown = 3;"});
  CHECK(report.is_complete());
}

TEST_CASE("statistics use the standard names") {
  const Report report = solve_text(
      "var 1..3: x; var 1..3: y; var bool: b; constraint int_lt_reif(x, y, b); solve maximize y;",
      with_statistics(in_mode(LearningMode::off)));
  CHECK(report.statistic("variables") == "3");
  CHECK(report.statistic("intVariables") == "2");
  CHECK(report.statistic("boolVariables") == "1");
  CHECK(report.statistic("propagators") == "1");
  CHECK(report.statistic("objective") == "3");
  CHECK(report.statistic("objectiveBound") == "3");
  for (const char* name :
       {"nodes", "failures", "restarts", "propagations", "peakDepth", "initTime", "solveTime"}) {
    CHECK(report.statistic(name) != "absent");
  }
  CHECK(report.out.ends_with("%%%mzn-stat-end\n"));
}

TEST_CASE("progress goes to the log and leaves the output alone") {
  flatzinc::Options verbose;
  verbose.verbose = true;
  const Report report = solve_text(climb, verbose);
  CHECK(report.out == solve_text(climb).out);
  CHECK(report.log.find("objective 3") != std::string::npos);
}

TEST_CASE("an unknown annotation gets one warning and is skipped") {
  const Report report = solve_text(
      "var 1..3: x :: output_var :: shiny;\n"
      "constraint int_le(x, 2) :: urgent;\nconstraint int_le(x, 3) :: urgent;\n"
      "solve :: seq_search([magic(x), int_search([x], wisest, indomain_max, complete)])"
      " :: restart_luby(0) satisfy;");
  CHECK(report.out == "x = 2;\n----------\n");
  CHECK(std::count(report.log.begin(), report.log.end(), '\n') == 5);
  for (const std::string name : {"shiny", "urgent", "magic", "wisest"}) {
    CHECK(report.log.find("warning: ignoring unknown annotation '" + name + "'\n") !=
          std::string::npos);
  }
  CHECK(report.log.find("ignoring 'restart_luby': the scale must be at least 1") !=
        std::string::npos);
}

}  // namespace facet::test
