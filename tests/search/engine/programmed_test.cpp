#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

using Lines = std::vector<std::string>;

/// `first` is true in the first run, and `refuted` after one that has no solution.
const std::string with_status =
    "var 1..5: status; var bool: first; var bool: later; var bool: refuted;"
    "constraint fzn_on_restart_status(status); constraint int_eq_reif(status, 1, first);"
    "constraint bool_not(first, later); constraint int_eq_reif(status, 3, refuted);";

TEST_CASE("a run recalls the last solution, until the model calls the search complete") {
  for (const LearningMode mode : every_mode) {
    const Report report =
        solve_text(with_status +
                       "var 1..9: x :: output_var; var 1..9: before; constraint "
                       "fzn_on_restart_sol_int(x, before);"
                       "constraint int_eq_imp(x, 2, first); constraint int_lin_eq_imp([1, -1], [x, "
                       "before], 3, later);"
                       "constraint fzn_on_restart_complete(refuted); solve satisfy;",
                   in_mode(mode, all_solutions()));
    CHECK(report.solutions() == Lines{"x = 2;", "x = 5;", "x = 8;"});
    CHECK(report.is_complete());
  }
}

TEST_CASE("a last value moves on through runs that fail at once") {
  for (const LearningMode mode : every_mode) {
    const Report report = solve_text(
        with_status +
            "var 0..9: turn :: output_var; var 0..9: last; var bool: is_over; var 0..9: twin;"
            "constraint fzn_on_restart_last_val_int(turn, last); constraint int_eq_imp(turn, 0, "
            "first);"
            "constraint int_lin_eq_imp([1, -1], [turn, last], 1, later);"
            // Only search finds that the turn must be a square.
            "var 0..3: root; var 0..3: other; constraint int_times(root, other, twin);"
            "constraint int_le(root, other); constraint int_le(other, root); constraint "
            "int_le(twin, turn);"
            "constraint int_le(turn, twin); constraint int_eq_reif(turn, 9, is_over);"
            "constraint fzn_on_restart_complete(is_over); solve satisfy;",
        in_mode(mode, all_solutions()));
    CHECK(report.solutions() == Lines{"turn = 0;", "turn = 1;", "turn = 4;", "turn = 9;"});
  }
}

TEST_CASE("each run draws anew, and floats are recalled") {
  flatzinc::Options options;
  options.solution_limit = 60;
  const Report whole = solve_text(
      "var 0..9: x :: output_var; constraint fzn_on_restart_uniform_int(3, 5, x); solve satisfy;",
      options);
  CHECK(whole.distinct_solutions() == std::set<std::string>{"x = 3;", "x = 4;", "x = 5;"});
  options.solution_limit = 3;
  const Report real =
      solve_text(with_status +
                     "var 0.0..9.0: f :: output_var; var 0.0..9.0: old; var 0.0..9.0: step;"
                     "constraint fzn_on_restart_sol_float(f, old); constraint "
                     "fzn_on_restart_uniform_float(2.0, 2.0, step);"
                     "constraint float_eq_imp(f, 1.0, first);"
                     "constraint float_lin_eq_imp([1.0, -1.0, -1.0], [f, old, step], 0.0, later); "
                     "solve satisfy;",
                 options);
  CHECK(real.solutions() == Lines{"f = 1.0;", "f = 3.0;", "f = 5.0;"});
  CHECK(refusal_of("var int: x; constraint fzn_on_restart_uniform_int(2, 1, x); solve satisfy;")
            .find("there is no value to draw") != std::string::npos);
}

TEST_CASE("a program claims optimality or unsatisfiability only with a proof") {
  const auto within_runs_at = [](const std::string& limit) {
    return with_status +
           "var 0..9: x :: output_var; constraint int_le(x, 7); constraint int_le_imp(x, " + limit +
           ", first); constraint int_le_imp(x, " + limit +
           ", refuted); var bool: found;"
           "constraint int_eq_reif(status, 4, found); constraint int_le_imp(x, " +
           limit +
           ", found);"
           "constraint fzn_on_restart_complete(refuted); solve maximize x;";
  };
  for (const LearningMode mode : every_mode) {
    CHECK(solve_text(within_runs_at("4"), in_mode(mode)).out == "x = 4;\n----------\n");
    CHECK(solve_text(within_runs_at("7"), in_mode(mode)).out == "x = 7;\n----------\n==========\n");
    CHECK(solve_text(within_runs_at("-1"), in_mode(mode)).out == "=====UNKNOWN=====\n");
  }
}

}  // namespace

}  // namespace facet::test
