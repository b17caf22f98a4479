#include <fmt/format.h>

#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

using Size = std::pair<int, int>;

/// The variables and propagators that are left. Presolve must not change what is printed.
Size size_after_presolve(const std::string& model, LearningMode mode = LearningMode::off) {
  const flatzinc::Options options = in_mode(mode, all_solutions());
  CHECK(solve_text(model, options).distinct_solutions() ==
        solve_text(model, without_presolve(options)).distinct_solutions());
  const Report report = solve_text(model, with_statistics(options));
  return {std::stoi(report.statistic("variables")), std::stoi(report.statistic("propagators"))};
}

constexpr auto xyz =
    "var 0..9: x :: output_var; var -30..30: y :: output_var; var 0..9: z :: output_var;";

TEST_CASE("an offset, negation, multiple or alias becomes a view") {
  const char* const link = GENERATE(
      "int_lin_eq([1, -1], [x, y], 3)", "int_lin_eq([2, 2], [x, y], 4)",
      "int_lin_eq([-3, 1], [x, y], 1)", "int_eq(y, x)", "int_plus(x, 4, y)", "int_times(x, -2, y)");
  const std::string model = fmt::format(
      "{} constraint {}; constraint int_lin_le([1, 1], [y, z], 5); solve satisfy;", xyz, link);
  CHECK(size_after_presolve(model) == Size{2, 1});
  CHECK(solve_text(model, without_presolve(with_statistics())).statistic("variables") == "3");
}

TEST_CASE("a multiple stays a variable where a scale view would lose holes") {
  CHECK(size_after_presolve(std::string(xyz) + R"(constraint int_lin_eq([2, -1], [x, y], 0);
      constraint int_ne(y, z); solve satisfy;)") == Size{3, 2});
}

TEST_CASE("a view's declared domain, holes and all, narrows its base") {
  const Report report = solve_text(R"(var int: x :: output_var; var {-5, -2, 0, 4}: y;
      constraint int_lin_eq([3, 1], [x, y], 1); solve satisfy;)",
                                   all_solutions());
  CHECK(report.distinct_solutions() == std::set<std::string>{"x = -1;", "x = 1;", "x = 2;"});
}

TEST_CASE("views of views neither overflow nor leave the range of variables") {
  std::string declarations = "var int: x0 :: output_var;";
  std::string constraints;
  for (int i = 1; i <= 61; ++i) {
    declarations += fmt::format("var int: x{};", i);
    constraints += fmt::format("constraint int_lin_eq([2, -1], [x{}, x{}], 0);", i - 1, i);
  }
  const Report report = solve_text(declarations + constraints + "solve satisfy;", all_solutions());
  CHECK(report.distinct_solutions() == std::set<std::string>{"x0 = -1;", "x0 = 0;", "x0 = 1;"});
}

TEST_CASE("a cycle of links is dropped if it agrees, and else fails") {
  const auto cycle = [](int total) {
    return fmt::format(R"({} constraint int_lin_eq([1, -1], [x, y], 1);
        constraint int_lin_eq([1, -1], [y, z], 1);
        constraint int_lin_eq([1, -1], [x, z], {}); solve satisfy;)",
                       xyz, total);
  };
  CHECK(size_after_presolve(cycle(2)) == Size{1, 0});
  CHECK(solve_text(cycle(3)).is_unsatisfiable());
}

TEST_CASE("a constraint that takes no view gets a variable tied to it") {
  CHECK(size_after_presolve(std::string(xyz) + R"(constraint int_lin_eq([1, -1], [x, y], 2);
      constraint int_times(x, y, z); solve satisfy;)") == Size{2, 2});
}

TEST_CASE("search follows an annotation on a replaced variable as before") {
  const char* const link = GENERATE("[1, 1], [x, y], 4", "[1, -1], [x, y], 3", "[2, 1], [x, y], 9");
  const char* const variable = GENERATE("input_order", "first_fail", "smallest", "largest");
  const char* const value = GENERATE("indomain", "indomain_max", "indomain_split",
                                     "indomain_median", "indomain_middle", "outdomain_min");
  const std::string model = fmt::format(
      R"(var {{0, 1, 2, 5, 6, 9}}: x :: output_var; var -30..30: y :: output_var;
      var 0..6: z :: output_var; constraint int_lin_eq({}); constraint int_ne(x, z);
      solve :: int_search([z, y], {}, {}, complete) satisfy;)",
      link, variable, value);
  const flatzinc::Options options = in_mode(LearningMode::off, all_solutions());
  CHECK(solve_text(model, options).out == solve_text(model, without_presolve(options)).out);
}

TEST_CASE("an objective that is a view is reported in its own terms") {
  const Report report = solve_text(R"(var 1..9: x; var int: cost :: output_var;
      constraint int_lin_eq([3, 1], [x, cost], 10); solve minimize cost;)",
                                   with_statistics());
  CHECK(report.solutions() == std::vector<std::string>{"cost = -17;"});
  CHECK(report.statistic("variables") == "1");
  CHECK(report.statistic("objective") == "-17");
  CHECK(report.statistic("objectiveBound") == "-17");
}

constexpr auto two_conditions =
    "var 0..3: x :: output_var; var 0..3: y :: output_var; var bool: a; var bool: b;";

TEST_CASE("a Boolean that only puts a comparison in clauses becomes the atom") {
  const std::string model = fmt::format(
      R"({0} constraint int_eq_{1}(x, 2, a); constraint int_lin_le_{1}([-2], [y], -3, b);
      constraint bool_clause([a, b], []); solve satisfy;)",
      two_conditions, GENERATE("reif", "imp"));
  CHECK(size_after_presolve(model, LearningMode::off) == Size{2, 1});
  CHECK(size_after_presolve(model, LearningMode::on) == Size{2, 0});
}

TEST_CASE("a half-reified Boolean stays if anything could want it false") {
  const std::string start = std::string(two_conditions) + "constraint int_eq_imp(x, 2, a);";
  CHECK(size_after_presolve(start + "constraint bool_clause([b], [a]);" +
                            "constraint int_eq_reif(y, 1, b); solve satisfy;")
            .first == 3);
  const Report report = solve_text(R"(var 0..3: x :: output_var; var bool: a;
      var 0..0: n;
      constraint int_eq_imp(x, 2, a); constraint bool2int(a, n); solve satisfy;)",
                                   all_solutions());
  CHECK(report.solutions().size() == 4);
}

TEST_CASE("repeated and entailed constraints are dropped") {
  CHECK(size_after_presolve(std::string(xyz) + R"(
      constraint int_lin_le([1, 2, 3], [x, y, z], -20);
      constraint int_lin_le([1, 2, 3], [x, y, z], -20);
      constraint int_lin_le([1, 2, 3], [x, z, y], -20);
      constraint int_lin_le([1, 1], [x, z], 18); solve satisfy;)") == Size{3, 2});
}

}  // namespace
}  // namespace facet::test
