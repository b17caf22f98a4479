#include <fmt/format.h>

#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

/// x + y ≤ 4 and y + z ≥ 3, over 0..3.
std::string with_goals(const std::string& solve) {
  return "var 0..3: x :: output_var; var 0..3: y :: output_var; var 0..3: z :: output_var;"
         "constraint int_lin_le([1, 1], [x, y], 4); constraint int_lin_le([-1, -1], [y, z], -3);"
         "solve " +
         solve + ";";
}

flatzinc::Options with_optima(std::uint64_t limit, flatzinc::Options options = {}) {
  options.optimum_limit = limit;
  return options;
}

TEST_CASE("goals are optimised in their order") {
  for (const LearningMode mode : every_mode) {
    for (const auto& [solve, best] :
         {std::pair{":: goal_hierarchy([max_goal(x), min_goal(z)]) satisfy",
                    "x = 3; y = 1; z = 2;"},
          {":: goal_hierarchy([int_min_goal(z), int_max_goal(x)]) satisfy", "x = 1; y = 3; z = 0;"},
          {":: goal_hierarchy([min_goal(y), min_goal(x)]) maximize z", "x = 0; y = 0; z = 3;"}}) {
      const Report report = solve_text(with_goals(solve), in_mode(mode));
      CHECK(report.solutions() == std::vector<std::string>{best});
      CHECK((report.is_complete() && report.log.empty()));
      const Report each = solve_text(with_goals(solve), in_mode(mode, all_solutions()));
      CHECK(each.solutions().back() == best);
      CHECK(each.solutions().size() == each.distinct_solutions().size());
    }
  }
}

TEST_CASE("goals may be Booleans and floats") {
  const Report report = solve_text(
      "var bool: b :: output_var; var 0.0..4.0: f :: output_var; constraint float_le_reif(2.5, f, "
      "b);"
      "solve :: goal_hierarchy([sat_goal(b), float_min_goal(f)]) satisfy;");
  CHECK(report.out.starts_with("b = true;\nf = 2.5"));
  CHECK(report.is_complete());
}

TEST_CASE("a later goal with no bound is not called optimal") {
  const Report report = solve_text(
      "var 0..3: x :: output_var; var int: y :: output_var; constraint int_le(x, y);"
      "solve :: goal_hierarchy([min_goal(x), max_goal(y)]) satisfy;");
  CHECK(report.out == "=====UNBOUNDED=====\n");
}

TEST_CASE("a malformed hierarchy is skipped whole") {
  const Report report = solve_text(with_goals(":: goal_hierarchy([max_goal(x), best(z)]) satisfy"));
  CHECK(report.log.find("'best' is no goal") != std::string::npos);
  CHECK(!report.is_complete());
}

TEST_CASE("optimal solutions are listed once each, up to the limit") {
  const std::set<std::string> optima{"x = 3; y = 0; z = 3;", "x = 3; y = 1; z = 2;",
                                     "x = 3; y = 1; z = 3;"};
  for (const LearningMode mode : every_mode) {
    const Report all =
        solve_text(with_goals("maximize x"), with_optima(99, with_statistics(in_mode(mode))));
    CHECK((all.solutions().size() == 3 && all.distinct_solutions() == optima && all.is_complete()));
    CHECK(all.statistic("objective") == "3");
    const Report two = solve_text(with_goals("maximize x"), with_optima(2, in_mode(mode)));
    CHECK((two.solutions().size() == 2 && std::ranges::includes(optima, two.distinct_solutions())));
    const Report each =
        solve_text(with_goals("maximize x"), with_optima(99, in_mode(mode, all_solutions())));
    CHECK(std::ranges::includes(each.distinct_solutions(), optima));
    CHECK(each.solutions().size() == each.distinct_solutions().size());
  }
  CHECK(solve_text(with_goals("satisfy"), with_optima(99)).solutions().size() == 1);
  CHECK(solve_text(with_goals(":: goal_hierarchy([max_goal(x), max_goal(z)]) satisfy"),
                   with_optima(99))
            .solutions()
            .size() == 2);
}

}  // namespace

}  // namespace facet::test
