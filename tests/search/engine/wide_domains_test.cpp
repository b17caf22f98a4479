#include <fmt/format.h>

#include "tests/random_models/dice.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/effort.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

const std::string unbounded = "var int: x; var int: y; var int: z;";

flatzinc::Options any_mode(flatzinc::Options options = {}) {
  options.presolves = GENERATE(true, false);
  return with_statistics(in_mode(GENERATE(from_range(every_mode)), options));
}

bool took_few_steps(const Report& report, int most = 10'000) {
  return std::stoll(report.statistic("propagations")) < most;
}

/// Constraints that hold just as well if all of t is moved by one amount. A and B switch two on.
std::string shiftable_constraints(random_models::Dice& dice) {
  std::array<std::string, 4> t{"t[1]", "t[2]", "t[3]", "t[4]"};
  std::string text;
  const auto post = [&](const std::string& call, const auto&... numbers) {
    dice.shuffle(t);
    text +=
        "constraint " + fmt::format(fmt::runtime(call), t[0], t[1], t[2], t[3], numbers...) + ";";
  };
  const auto size = [&] { return dice.between(1, 3); };
  for (int left = dice.between(4, 9); left > 0; --left) {
    post("int_lin_le([1, -1], [{0}, {1}], {4})", dice.between(0, 3));
  }
  for (const char* b : {"a", "b"}) {
    post("int_lin_le_reif([1, -1], [{0}, {1}], {4}, {5})", dice.between(-2, 2), b);
  }
  constexpr std::array globals{
      "fzn_disjunctive([{0}, {1}, {2}], [{4}, {5}, {6}])",
      "fzn_disjunctive_strict([{0}, {1}], [{4}, {5}])",
      "fzn_cumulative([{0}, {1}, {2}, {3}], [{4}, {5}, {6}, 2], [1, 1, 1, 2], 2)",
      "fzn_diffn([{0}, {1}], [{2}, {3}], [{4}, {5}], [{6}, 2])",
      "facet_lex_less_int([{0}, {1}], [{2}, {3}])",
      "facet_lex_lesseq_int([{0}, {1}, {2}], [{1}, {2}, {3}])",
      "fzn_all_different_int([{0}, {1}, {2}, {3}])",
      "int_ne({0}, {1})",
      "int_max({0}, {1}, {2})",
      "facet_arg_min_int([{0}, {1}, {2}], 1, {4})"};
  for (int left = dice.between(1, 3); left > 0; --left) {
    const std::array sizes{size(), size(), size()};
    post(dice.pick(globals), sizes[0], sizes[1], sizes[2]);
  }
  return text;
}

}  // namespace

TEST_CASE("a cycle of differences fails at once") {
  const std::string constraints = GENERATE(
      "constraint int_lt(x, y); constraint int_lt(y, z); constraint int_le(z, x);",
      "constraint int_lin_le([3, -3], [x, y], -1); constraint int_lin_le([2, -2], [y, x], 1);",
      "constraint int_lin_le([2, -3], [x, y], -1); constraint int_lin_le([3, -2], [y, x], 0);",
      "constraint int_lin_eq([1, -1], [x, y], 1); constraint int_lin_eq([1, -1], [y, x], 1);",
      "var 1..5: d; constraint int_plus(x, d, y); constraint int_le(y, x);",
      "constraint int_min(x, y, z); constraint int_lt(x, z);",
      "constraint int_max(x, 0, y); constraint int_lt(y, x);",
      "constraint int_abs(x, y); constraint int_lt(y, x);");
  const Report report = solve_text(unbounded + constraints + "solve satisfy;", any_mode());
  CHECK(report.is_unsatisfiable());
  CHECK(took_few_steps(report));
}

TEST_CASE("a cycle that search closes fails at once, and rules out nothing else") {
  const std::string form = GENERATE("imp", "reif");
  const Report report = solve_text(
      unbounded + fmt::format("var bool: a :: output_var; var bool: b :: output_var;"
                              "var bool: c :: output_var; constraint int_lt_{0}(x, y, a);"
                              "constraint int_lt_{0}(y, z, b); constraint int_lt_{0}(z, x, c);"
                              "solve :: bool_search([a, b, c], input_order, indomain_max) satisfy;",
                              form),
      any_mode(all_solutions()));
  CHECK(report.is_complete());
  CHECK(report.distinct_solutions().size() == 7);
  CHECK(!report.distinct_solutions().contains("a = true; b = true; c = true;"));
  CHECK(took_few_steps(report));
}

TEST_CASE("a cycle through an element fails once its index is chosen") {
  const Report report = solve_text(
      unbounded +
          "var 1..2: i :: output_var; constraint array_var_int_element(i, [x, y], z);"
          "constraint int_lt(x, z); solve :: int_search([i], input_order, indomain_min) satisfy;",
      any_mode(all_solutions()));
  CHECK(report.solutions() == std::vector<std::string>{"i = 2;"});
  CHECK(took_few_steps(report));
}

TEST_CASE("a long chain of differences takes near-linear time, closed or not") {
  constexpr int length = 5000;
  const bool is_closed = GENERATE(false, true);
  std::string text;
  for (int i = 0; i <= length; ++i) text += fmt::format("var int: x{};", i);
  for (int i = 0; i < length; ++i) text += fmt::format("constraint int_lt(x{}, x{});", i, i + 1);
  if (is_closed) text += fmt::format("constraint int_lt(x{}, x0);", length);
  const Model model = presolved_text(text + "solve satisfy;");
  Problem problem(model, {});
  CHECK(problem.store.propagate() == (is_closed ? Outcome::failed : Outcome::fixpoint));
  CHECK(problem.store.propagation_count() < 200 * length);
}

TEST_CASE("a cycle through anything that acts as a difference fails at once") {
  const std::string constraints = GENERATE(
      "constraint facet_lex_less_int([x, z], [y, z]); constraint int_lt(y, x);",
      "var int: w; constraint facet_lex_less_int([x, y], [z, w]);"
      "constraint facet_lex_less_int([z, w], [x, y]);",
      "constraint fzn_disjunctive([x, y], [3, 4]); constraint int_lin_le([1, -1], [y, x], 2);"
      "constraint int_lin_le([1, -1], [x, y], 3);",
      "var 0..9000000000: s; var 0..9000000000: t; constraint int_le(s, t);"
      "constraint fzn_disjunctive([s, t, 0], [5000000000, 1, 0]);"
      "constraint int_lin_le([1, -1], [t, s], 4999999999);",
      "constraint fzn_cumulative([1], [1], [x], y); constraint int_lt(y, x);"
      "constraint int_le(1, x);",
      "constraint fzn_all_different_int([x, y, z]); constraint int_le(x, y);"
      "constraint int_le(y, x);",
      "constraint int_max(x, y, z); constraint int_lt(x, z); constraint int_lt(y, z);",
      "var 1..2: i; constraint array_var_int_element(i, [x, y], z); constraint int_lt(x, z);"
      "constraint int_lt(y, z);",
      "var 1..2: i; constraint facet_arg_min_int([x, y, z], 1, i); constraint int_lt(z, x);"
      "constraint int_lt(z, y);",
      "var 1..3: k; constraint int_times(x, k, y); constraint int_le(0, x);"
      "constraint int_lt(y, x);",
      "constraint int_div(x, 2, y); constraint int_le(0, x);"
      "constraint int_lin_le([1, -2], [x, y], -1);",
      "constraint int_mod(x, z, y); constraint int_le(0, x); constraint int_lt(x, y);");
  INFO(constraints);
  const Report report = solve_text(unbounded + constraints + "solve satisfy;", any_mode());
  CHECK(report.is_unsatisfiable());
  CHECK(took_few_steps(report, 100'000));
}

TEST_CASE("a bound that would creep a long way gets there at once") {
  const Report report =
      solve_text(unbounded +
                     "var 0..5: u; var 0..7: v; constraint array_int_maximum(y, [x, u, v]);"
                     "constraint int_lt(x, y); solve :: int_search([y], input_order, indomain_max) "
                     "maximize y;",
                 any_mode());
  CHECK(report.statistic("objective") == "7");
  CHECK(took_few_steps(report));
}

TEST_CASE("a reified global does not creep before later constraints have bounded it") {
  const Report report = solve_text(
      "var int: x; var -1..0: y; var bool: b; constraint facet_signed_cumulative_imp("
      "[true, true, true, true], [x, y, x, 2], [2, 2, y, y], [x, 2, 1, y], x, b);"
      "constraint set_in(x, -1..4); solve satisfy;",
      without_presolve(any_mode()));
  CHECK(report.solutions().size() == 1);
}

TEST_CASE("the answer and the effort do not depend on the width of the domains") {
  int unsatisfiable = 0;
  for (std::uint64_t seed = 0; seed < with_effort(300); ++seed) {
    random_models::Dice dice(seed);
    const std::string rest =
        ": t; var bool: a :: output_var; var bool: b :: output_var;" + shiftable_constraints(dice) +
        "solve :: bool_search([a, b], input_order, indomain_min)" +
        (dice.one_in(2) ? ":: int_search(t, input_order, indomain_min)" : "") + " satisfy;";
    INFO(rest);
    const auto expected = solve_text("array [1..4] of var 0..15" + rest, all_solutions());
    unsatisfiable += 4 - static_cast<int>(expected.distinct_solutions().size());
    for (const LearningMode mode : every_mode) {
      const Report report = solve_text("array [1..4] of var 0..1000000000000" + rest,
                                       with_statistics(in_mode(mode, all_solutions())));
      REQUIRE(report.distinct_solutions() == expected.distinct_solutions());
      REQUIRE(took_few_steps(report, 1'000'000));
    }
  }
  CHECK(unsatisfiable > 0);
}

}  // namespace facet::test
