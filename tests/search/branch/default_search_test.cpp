#include <fmt/format.h>

#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

flatzinc::Options any_engine() {
  flatzinc::Options options = with_statistics(in_mode(GENERATE(from_range(every_mode))));
  options.free_search = GENERATE(false, true);
  return options;
}

/// Three depots, of which the annotation only says which open, send just enough to four shops.
std::string shipping(int scale) {
  std::string text = "array [1..3] of var 0..1: open; var int: cost;";
  text += fmt::format("array [1..12] of var 0..{}: s;", 9 * scale);
  for (int depot = 0; depot < 3; ++depot) {
    text += fmt::format(
        "constraint int_lin_le([1, 1, 1, 1, {}], [s[{}], s[{}], s[{}], s[{}], open[{}]], 0);",
        -8 * scale, 4 * depot + 1, 4 * depot + 2, 4 * depot + 3, 4 * depot + 4, depot + 1);
  }
  for (int shop = 1; shop <= 4; ++shop) {
    text += fmt::format("constraint int_lin_le([-1, -1, -1], [s[{}], s[{}], s[{}]], {});", shop,
                        shop + 4, shop + 8, -(3 + shop) * scale);
  }
  text += "constraint int_lin_eq([7, 3, 9, 4, 2, 8, 6, 5, 9, 1, 4, 7, -1], [";
  for (int i = 1; i <= 12; ++i) text += fmt::format("s[{}], ", i);
  return text + "cost], 0); solve :: int_search(open, input_order, indomain_max) minimize cost;";
}

}  // namespace

TEST_CASE("default search finds a solution before it tightens the objective") {
  flatzinc::Options options = any_engine();
  options.solution_limit = 1;
  const Report report = solve_text(shipping(GENERATE(10, 1000)), options);
  CHECK(report.solutions().size() == 1);
  CHECK(std::stoll(report.statistic("failures")) < 200'000);
}

TEST_CASE("a wide objective does not improve by one step at a time") {
  const Report report = solve_text(
      "array [1..3] of var 0..1000000000000: x; var int: y; constraint int_ne(x[1], x[2]);"
      "constraint int_lin_eq([3, 2, 1, -1], [x[1], x[2], x[3], y], 0); solve maximize y;",
      any_engine());
  CHECK(report.statistic("objective") == "5999999999998");
  CHECK(std::stoll(report.statistic("solutions")) < 10'000);
}

TEST_CASE("a warm start gives the first values wherever the annotation leaves the choice") {
  const std::string declarations =
      "var 1..9: a :: output_var; var 1..900: b :: output_var; var bool: c :: output_var;"
      "var set of 1..3: s :: output_var; var 0.0..9.0: f :: output_var; solve ";
  const std::string hints =
      ":: warm_start_array([warm_start([a, b], [7, 555]), warm_start([c], [true]),"
      "warm_start([s], [{1, 3}]), warm_start([f], [2.5])]) satisfy;";
  const auto first = [&](const std::string& annotations, const flatzinc::Options& options) {
    return solve_text(declarations + annotations, options).solutions().at(0);
  };
  CHECK(first(hints, any_engine()) == "a = 7; b = 555; c = true; s = {1,3}; f = 2.5;");
  const flatzinc::Options annotated = in_mode(GENERATE(from_range(every_mode)));
  CHECK(first(":: int_search([a], input_order, indomain_max)" + hints, annotated)
            .starts_with("a = 9; b = 555;"));
  CHECK(first(":: warm_start([a, b], [<>, 4]) satisfy;", annotated).starts_with("a = 1; b = 4;"));
}

TEST_CASE("a listing starts at the warm start, and repeats nothing") {
  flatzinc::Options options = any_engine();
  options.all_solutions = true;
  const Report report = solve_text(
      "var 1..3: h; var 1..4: a :: output_var; solve :: warm_start([h, a], [2, 3]) satisfy;",
      options);
  CHECK(report.solutions().size() == 4);
  CHECK(report.solutions().at(0) == "a = 3;");
}

}  // namespace facet::test
