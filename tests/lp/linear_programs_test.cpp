#include <fmt/format.h>
#include <fmt/ranges.h>
#include <cmath>

#include "solver/flatzinc/print/outputs.hpp"
#include "tests/random_models/dice.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/effort.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

/// A linear program that is built around a point and its duals, so that its optimum is known.
struct PlantedProgram {
  explicit PlantedProgram(std::uint64_t seed)
      : dice(seed), unit(dice.pick(std::array{1.0, 10.0, 1000.0, 3.0, 7.0})) {
    const int count = dice.between(2, 9);
    std::vector<double> costs(count);
    for (int j = 0; j < count; ++j) {
      const bool is_on_bound = dice.one_in(3);
      point.push_back(is_on_bound ? 0 : number(1, 40));
      costs[j] = is_on_bound ? number(0, 9) : 0;
      names.push_back(fmt::format("x{}", j));
      const bool is_bounded = dice.one_in(2);
      text += fmt::format("var {}: x{} :: output_var;", is_bounded ? "0.0..100.0" : "float", j);
      if (!is_bounded && (is_on_bound || dice.one_in(2)))
        rows += fmt::format("constraint float_le(0.0, x{});", j);
    }
    for (int i = dice.between(1, 9); i > 0; --i) add_row(costs);
    for (int j = 0; j < count; ++j) optimum += costs[j] * point[j];
    costs.push_back(-1);
    names.emplace_back("z");
    text += "var float: z :: output_var;" + rows + sum_text("eq", costs, 0) + "solve minimize z;";
  }

  double number(int least, int most) { return dice.between(least, most) / unit; }

  std::string sum_text(const char* relation, const std::vector<double>& factors,
                       double side) const {
    std::vector<std::string> texts;
    for (const double factor : factors)
      texts.push_back(flatzinc::number_text(std::abs(factor) < 1e-12 ? 0 : factor));
    return fmt::format("constraint float_lin_{}([{}], [{}], {});", relation, fmt::join(texts, ", "),
                       fmt::join(names, ", "), flatzinc::number_text(side));
  }

  /// Whole coefficients and duals keep the costs from being rounded more than once.
  void add_row(std::vector<double>& costs) {
    const bool is_tight = !dice.one_in(4);
    const int dual = is_tight ? dice.between(0, 4) : 0;
    std::vector<double> factors;
    double side = is_tight ? 0 : dice.between(1, 9);
    for (std::size_t j = 0; j < costs.size(); ++j) {
      factors.push_back(dice.one_in(3) ? 0 : dice.between(-9, 9));
      side += factors[j] * std::round(point[j] * unit);
      costs[j] -= dual * factors[j];
    }
    rows += sum_text(is_tight && dice.one_in(3) ? "eq" : "le", factors, side / unit);
  }

  random_models::Dice dice;
  double unit;
  std::vector<double> point;
  std::vector<std::string> names;
  std::string rows;
  std::string text;
  double optimum = 0;
};

Report solve_floats(const std::string& declarations, const std::string& rest) {
  return solve_text(declarations + rest, with_statistics());
}

}  // namespace

TEST_CASE("a linear program is solved to its planted optimum") {
  for (std::uint64_t seed = 0; seed < with_effort(600); ++seed) {
    const PlantedProgram planted(seed);
    INFO(seed << ": " << planted.text);
    const Report report = solve_text(planted.text, with_statistics(in_mode(every_mode[seed % 3])));
    REQUIRE(report.is_complete());
    CHECK(std::abs(std::stod(report.statistic("objective")) - planted.optimum) < 2e-6);
  }
}

TEST_CASE("a cycle with a strict step is refuted, with bounds or without") {
  const std::string type = GENERATE("float", "0.0..10.0");
  const std::string xyz = fmt::format("var {0}: x; var {0}: y; var {0}: z;", type);
  CHECK(solve_floats(xyz,
                     "constraint float_le(x, y); constraint float_le(y, z); constraint float_lt(z, "
                     "x); solve satisfy;")
            .is_unsatisfiable());
  CHECK(solve_floats(xyz,
                     "constraint float_lin_lt([0.3, -0.7], [x, y], 0.0); constraint "
                     "float_lin_le([-0.9, 2.1], [x, y], 0.0); solve satisfy;")
            .is_unsatisfiable());
  CHECK(solve_floats(xyz, "constraint float_lt(x, y); constraint float_lt(y, z); solve satisfy;")
            .solutions()
            .size() == 1);
}

TEST_CASE("equations that clash only together are refuted") {
  CHECK(solve_floats("var float: x; var float: y;",
                     "constraint float_lin_eq([1.0, -1.0], [x, y], 1.0); constraint "
                     "float_lin_eq([1.0, -1.0], [x, y], 2.0); solve satisfy;")
            .is_unsatisfiable());
}

TEST_CASE("a ray of a linear program makes it unbounded") {
  CHECK(solve_floats("var float: x; var float: y; var float: z;",
                     "constraint float_le(0.0, x); constraint float_lin_le([1.0, -3.0], [x, y], "
                     "-1.5); constraint float_lin_le([-1.0, 2.0], [x, y], 4.0);"
                     "constraint float_lin_eq([1.0, 0.5, -1.0], [x, y, z], 0.0); solve maximize z;")
            .out.starts_with("=====UNBOUNDED====="));
}

TEST_CASE("the simplex finds a ray where elimination has no budget") {
  flatzinc::Options options;
  options.parameters.set("unbounded.passing_ray=0");
  options.parameters.set("unbounded.last_ray=0");
  const auto solved = [&](const std::string& cap) {
    return solve_text(
        "var float: x; var float: y; var float: z; constraint float_le(0.0, x);"
        "constraint float_lin_eq([0.7, -0.3], [x, y], 0.1);" +
            cap + "constraint float_lin_eq([1.0, 0.5, -1.0], [x, y, z], 0.0); solve maximize z;",
        options);
  };
  CHECK(solved("").out.starts_with("=====UNBOUNDED====="));
  CHECK(solved("constraint float_lin_le([-2.3333, 1.0], [x, y], 5.0);").is_complete());
}

TEST_CASE("a convex quadratic is minimised by tangents") {
  // x² + x·y + y² over x + 2y = 1 is least at x = 0, y = 1/2.
  const Report report = solve_floats(
      "var -5.0..5.0: x; var -5.0..5.0: y; var float: xx :: var_is_introduced; var float: xy :: "
      "var_is_introduced; var float: yy :: var_is_introduced; var float: z;",
      "constraint float_times(x, x, xx); constraint float_times(x, y, xy); constraint "
      "float_times(y, y, yy); constraint float_lin_eq([1.0, 2.0], [x, y], 1.0);"
      "constraint float_lin_eq([1.0, 1.0, 1.0, -1.0], [xx, xy, yy, z], 0.0); solve minimize z;");
  CHECK(report.is_complete());
  CHECK(std::abs(std::stod(report.statistic("objective")) - 0.25) < 2e-6);
  CHECK(std::stoi(report.statistic("nodes")) < 1000);
}

TEST_CASE("a badly scaled program costs only the relaxation") {
  const Report report =
      solve_floats("var 0..9: i; var 0..9: j; var float: x; var float: y;",
                   "constraint int2float(i, x); constraint int2float(j, y); constraint "
                   "float_lin_le([1.0e200, 1.0e-200], [x, y], 4.5e200);"
                   "constraint int_lin_le([4611686018427387903, -4611686018427387902], [j, i], 1); "
                   "solve maximize j;");
  CHECK(report.is_complete());
  CHECK(report.statistic("objective") == "3");
}

TEST_CASE("a failed assertion inside Clp ends only the simplex") {
  const std::atomic<bool> never{false};
  const std::unique_ptr<lp::Simplex> simplex = lp::make_clp(1, never);
  // Clp asserts that no cost is this large.
  simplex->set_cost(0, 1e200);
  simplex->set_bounds(0, 0, 1);
  simplex->add_rows(std::array{lp::Simplex::Inequality{{{0, 1}}, 0, 1}});
  CHECK(simplex->solve(10) == lp::Simplex::Result::broken);
}

}  // namespace facet::test
