#include "solver/search/known_solution.hpp"

#include <array>
#include <filesystem>
#include <fstream>
#include <random>
#include <stdexcept>

#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

using Catch::Matchers::EndsWith;

const std::string constraints =
    "var 1..5: x :: output_var; var 1..5: y; var 1..5: z; var bool: b :: output_var;"
    "var set of 1..5: s :: output_var; var 0..20: total;"
    "array [1..2] of var int: rest :: output_array([1..2]) = [y, z];"
    "constraint int_ne(x, y); constraint int_ne(x, z); constraint int_ne(y, z);"
    "constraint set_in_reif(x, s, b); constraint set_card(s, y);"
    "constraint int_lin_eq([1, 1, 1, -1], [x, y, z, total], 0);";
const std::string optimisation = constraints + "solve minimize total;";
const std::string solution = "x = 3;\nb = true;\ns = {1,3};\nrest = array1d(1..2, [2, 1]);\n";

struct SolutionFile {
  SolutionFile() { options.debug_solution = path.string(); }
  ~SolutionFile() { std::filesystem::remove(path); }

  void write(const std::string& text) const { std::ofstream(path) << text; }

  std::filesystem::path path = std::filesystem::temp_directory_path() /
                               ("facet-solution-" + std::to_string(std::random_device()()));
  flatzinc::Options options = in_mode(LearningMode::on, with_statistics());
};

}  // namespace

TEST_CASE_METHOD(SolutionFile, "a run passes the check against a true solution") {
  write(GENERATE(true, false) ? solution : solve_text(optimisation, all_solutions()).out);
  const Report report = solve_text(optimisation, options);
  CHECK(report.statistic("objective") == "6");
  CHECK(report.statistic("nogoods") != "0");
  CHECK(report.is_complete());
}

TEST_CASE_METHOD(SolutionFile, "a name that prints in quotes is found again") {
  const std::string json = R"({"variables": {"a = b": {"type": "int", "domain": [[1, 3]]}},
      "arrays": {}, "constraints": [], "output": ["a = b"], "solve": {"method": "satisfy"}})";
  write(solve_text(json).out);
  CHECK(solve_text(json, options).solutions() == std::vector<std::string>{"'a = b' = 1;"});
}

TEST_CASE_METHOD(SolutionFile, "a file that holds no solution is refused") {
  CHECK_THROWS_WITH(solve_text(optimisation, options), EndsWith("cannot read the file"));
  write(solution + "x = 2;\n");
  CHECK_THROWS_WITH(solve_text(optimisation, options),
                    EndsWith("this is not a solution of the model"));
  write("x = 3;\n");
  CHECK_THROWS_WITH(solve_text(optimisation, options), EndsWith("it has no value"));
  write(solution + "rest = array1d(1..1, [2]);\n");
  CHECK_THROWS_WITH(solve_text(optimisation, options), EndsWith("expected an array of 2 values"));
}

TEST_CASE_METHOD(SolutionFile, "a listing cannot be checked against a solution") {
  write(solution);
  options.all_solutions = true;
  CHECK_THROWS_AS(solve_text(constraints + "solve satisfy;", options), parser::InputError);
}

TEST_CASE_METHOD(SolutionFile, "the watcher throws at a nogood that the solution meets") {
  write(solution);
  const Model presolved = presolved_text(optimisation, options);
  Problem problem(presolved, options);
  const IntVar x(problem.variables[0]);
  const auto s = problem.variables.as<SetVar>(model::SetTerm{4});
  const IntVar total(problem.variables[5]);
  const NogoodWatcher watch = watch_known_solution(presolved, options);

  const std::array met{Fact{x.at_least(3), 2}, Fact{s.non_member(2), 1}};
  const std::array unmet{Fact{x.at_least(3), 2}, Fact{s.member(2), 1}};
  CHECK_THROWS_AS(watch(met, total.at_most(6)), std::logic_error);
  CHECK_NOTHROW(watch(unmet, total.at_most(6)));
  // Once search wants better than this solution, a clause may rule it out.
  CHECK_NOTHROW(watch(met, total.at_most(5)));
}

}  // namespace facet::test
