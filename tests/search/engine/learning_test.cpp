#include <numeric>
#include <random>

#include <fmt/format.h>

#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

/// `count` different values from 1..`holes`, in the array p.
std::string pigeons(int count, int holes) {
  std::string text;
  std::vector<std::string> names;
  for (int i = 0; i < count; ++i) {
    names.push_back(fmt::format("p{}", i));
    text += fmt::format("var 1..{}: p{} :: output_var;", holes, i);
    for (int j = 0; j < i; ++j) text += fmt::format("constraint int_ne(p{}, p{});", i, j);
  }
  return text + fmt::format("array [1..{}] of var int: p = [{}];", count, fmt::join(names, ", "));
}

/// The total of six different values from 1..8 is from 21 to 33, which propagation does not see.
std::string total_of_pigeons(const std::string& solve) {
  return pigeons(6, 8) +
         "var 0..99: total :: output_var;"
         "constraint int_lin_eq([1, 1, 1, 1, 1, 1, -1], [p0, p1, p2, p3, p4, p5, total], 0);" +
         solve;
}

}  // namespace

TEST_CASE("clauses are learnt unless learning is off") {
  const LearningMode mode = GENERATE(from_range(every_mode));
  const Report report = solve_text(pigeons(6, 5) + "solve satisfy;",
                                   with_statistics(without_presolve(in_mode(mode))));
  CHECK(report.is_unsatisfiable());
  CHECK((report.statistic("nogoods") == "0") == (mode == LearningMode::off));
}

TEST_CASE("a listing repeats no solution when the relaxation infers less on a replayed path") {
  flatzinc::Options options = all_solutions();
  options.relaxation = RelaxationMode::on;
  options.seed = 55'660;
  for (const char* setting : {"auto.first_trial=1453", "auto.path_literals=0",
                              "lp.root_iterations=1", "lp.node_iterations=1"})
    options.parameters.set(setting);
  const Report report = solve_text(R"(
      var 1..2: x0 :: output_var;
      var 1..4: x1 :: output_var;
      var 0..1: x2 :: output_var;
      var 1..5: x3 :: output_var;
      var bool: x4 :: output_var;
      var bool: x5;
      constraint bool2int_imp(true, x0, x5);
      constraint facet_table_int([x2, -3, x0, x1], [0, -3, 2, 4, 1, -3, 1, 4, 0, -3, 1, 1,
        0, -3, 2, 3, 0, -3, 1, 3, 1, -3, 2, 1, 0, -3, 2, 3, 1, -3, 1, 4, 1, -3, 1, 1, 1,
        -3, 2, 3, 0, -3, 1, 1, 1, -3, 2, 1, 0, -3, 2, 3, 1, -3, 2, 4, 1, -3, 1, 2, 0, -3,
        1, 1]);
      constraint array_var_bool_element_reif(x2, [true, x4], x4, x4);
      solve :: warm_start([x4, x5], [true, false]) :: seq_search([int_search([x3, x2, x1,
        x0], first_fail, indomain_split, complete)]) :: restart_constant(1) satisfy;)",
                                   options);
  CHECK(report.is_complete());
  CHECK(report.solutions().size() == report.distinct_solutions().size());
}

TEST_CASE("a sum that is split into partial sums keeps its solutions") {
  std::string text = "var bool: small :: output_var;";
  std::vector<std::string> names;
  std::vector<int> signs;
  for (int i = 0; i < 120; ++i) {
    names.push_back(fmt::format("x{}", i));
    signs.push_back(i < 117 ? 1 : -1);
    text += fmt::format("var 0..1: x{} :: output_var;", i);
  }
  const std::string sum = fmt::format("[{}], [{}]", fmt::join(signs, ", "), fmt::join(names, ", "));
  const auto solve = [&](const std::string& constraints) {
    return solve_text(text + constraints + "solve satisfy;",
                      in_mode(LearningMode::on, all_solutions()));
  };
  // A total of -2 drops one of three subtracted terms or adds one of the 117 others.
  const Report equation = solve(fmt::format(
      "constraint int_lin_eq({0}, -2); constraint int_lin_le_reif({0}, -3, small);", sum));
  CHECK(equation.distinct_solutions().size() == 120);
  CHECK(equation.solutions().size() == 120);
  CHECK(equation.out.find("small = true") == std::string::npos);
  CHECK(solve(fmt::format("constraint int_lin_le({}, -2);", sum)).solutions().size() == 2 * 121);
}

TEST_CASE("a failure that bounds creep toward is handled without its log") {
  const Report report = solve_text(
      "var bool: a :: output_var; var bool: b :: output_var; var 0..50000: x; var 0..50000: y;"
      "var 0..50000: z; constraint int_lin_eq_imp([2, -1], [x, z], 0, a);"
      "constraint int_lin_eq_imp([2, -1], [y, z], 1, b);"
      "solve :: bool_search([a, b], input_order, indomain_max, complete) satisfy;",
      with_statistics(in_mode(LearningMode::on, all_solutions())));
  CHECK(report.solutions() == std::vector<std::string>{"a = true; b = false;",
                                                       "a = false; b = true;",
                                                       "a = false; b = false;"});
  CHECK(report.statistic("failures") == "1");
  CHECK(report.statistic("nogoods") == "0");
}

TEST_CASE("auto drops learning where it is useless, and takes it up again where it is needed") {
  std::string text = "var bool: late; var bool: early; constraint bool_not(early, late);";
  const auto booleans = [&](const std::string& name, int count) {
    std::vector<std::string> names;
    for (int i = 0; i < count; ++i) {
      names.push_back(fmt::format("{}{}", name, i));
      text += fmt::format("var 0..1: {};", names.back());
    }
    return fmt::format("[{}]", fmt::join(names, ", "));
  };
  // First comes a pair of knapsack equations with no solution, which teaches nothing.
  const std::string items = booleans("item", 24);
  std::mt19937 random(1);
  for (int row = 0; row < 2; ++row) {
    std::vector<std::int64_t> weights(24);
    for (std::int64_t& weight : weights) weight = static_cast<std::int64_t>(random() % 1'000'000);
    text +=
        fmt::format("constraint int_lin_eq_imp([{}], {}, {}, early);", fmt::join(weights, ", "),
                    items, std::accumulate(weights.begin(), weights.end(), std::int64_t{0}) / 2);
  }
  // Then a small contradiction lies below 2^60 choices that have no bearing on it.
  const std::string idle = booleans("idle", 60);
  const std::string odd_cycle = booleans("c", 3);
  for (int i = 0; i < 3; ++i)
    text += fmt::format("constraint int_ne_imp(c{}, c{}, late);", i, (i + 1) % 3);
  text += "solve :: seq_search([bool_search([late], input_order, indomain_min, complete)";
  for (const std::string& xs : {items, idle, odd_cycle}) {
    text += ", int_search(" + xs + ", input_order, indomain_min, complete)";
  }

  const Report report = solve_text(text + "]) satisfy;", with_statistics());
  CHECK(report.is_unsatisfiable());
  CHECK(10 * std::stoull(report.statistic("nogoods")) < std::stoull(report.statistic("failures")));
}

TEST_CASE("a free search tries the values of warm_start first") {
  flatzinc::Options options = in_mode(GENERATE(LearningMode::automatic, LearningMode::on));
  options.free_search = GENERATE(false, true);
  const Report report = solve_text(
      "var -9..9: x :: output_var; var bool: a :: output_var; var bool: b :: output_var;"
      "var set of 1..5: s :: output_var;"
      "solve :: warm_start_array([warm_start([x], [-4]), warm_start([a, b], [true, false]),"
      "warm_start([s], [{2, 5}])]) satisfy;",
      options);
  CHECK(report.solutions() == std::vector<std::string>{"x = -4; a = true; b = false; s = {2,5};"});
  CHECK(report.log.empty());
}

TEST_CASE("an infeasible warm_start loses no solution") {
  const flatzinc::Options options = in_mode(GENERATE(from_range(every_mode)), all_solutions());
  const std::string hint = GENERATE(":: warm_start([p0, p1], [2, 2])", ":: warm_start([p0], [77])");
  const Report listing = solve_text(pigeons(3, 3) + "solve " + hint + " satisfy;", options);
  CHECK(listing.solutions().size() == 6);
  CHECK(listing.distinct_solutions().size() == 6);
  const Report best =
      solve_text(total_of_pigeons("solve " + hint + " maximize total;"), with_statistics(options));
  CHECK(best.statistic("objective") == "33");
  CHECK(best.is_complete());
}

TEST_CASE("one seed gives one run") {
  flatzinc::Options options =
      in_mode(GENERATE(from_range(every_mode)), with_statistics(all_solutions()));
  options.free_search = GENERATE(false, true);
  const auto run = [&](std::uint64_t seed) {
    options.seed = seed;
    const Report report = solve_text(
        total_of_pigeons("solve :: int_search(p, dom_w_deg, indomain_random) minimize total;"),
        options);
    std::vector<std::string> trace = report.solutions();
    for (const char* name : {"nodes", "failures", "propagations", "nogoods", "restarts"}) {
      trace.push_back(report.statistic(name));
    }
    return trace;
  };
  CHECK(run(7) == run(7));
  if (!options.free_search) CHECK(run(7) != run(8));
}

TEST_CASE("an objective that improves by one at a time takes few solutions") {
  flatzinc::Options options =
      in_mode(GENERATE(LearningMode::automatic, LearningMode::on), all_solutions());
  options.free_search = GENERATE(false, true);
  const bool is_maximised = GENERATE(false, true);
  const Report report =
      solve_text(fmt::format("var 0..50000: x; var 0..50000: y; var 0..100000: z :: output_var;"
                             "constraint int_plus(x, y, z);"
                             "solve :: int_search([x, y], input_order, {}) {} z;",
                             is_maximised ? "indomain_min" : "indomain_max",
                             is_maximised ? "maximize" : "minimize"),
                 options);
  REQUIRE(report.is_complete());
  CHECK(report.solutions().back() == (is_maximised ? "z = 100000;" : "z = 0;"));
  CHECK(report.solutions().size() < 200);
}

TEST_CASE("objectiveBound never passes the optimum, and meets it in the end") {
  flatzinc::Options options = in_mode(GENERATE(from_range(every_mode)), with_statistics());
  const bool is_maximised = GENERATE(false, true);
  const std::string model = total_of_pigeons(
      is_maximised ? "solve :: int_search(p, input_order, indomain_min) maximize total;"
                   : "solve :: int_search(p, input_order, indomain_max) minimize total;");
  CHECK(solve_text(model, options).statistic("objectiveBound") == (is_maximised ? "33" : "21"));

  options.solution_limit = GENERATE(1, 3, 9);
  const int bound = std::stoi(solve_text(model, options).statistic("objectiveBound"));
  // The far ends are what the sum gives at the root.
  CHECK(bound >= (is_maximised ? 33 : 6));
  CHECK(bound <= (is_maximised ? 48 : 21));
}

TEST_CASE("a problem with no objective has no objectiveBound") {
  CHECK(
      solve_text(pigeons(3, 3) + "solve satisfy;", with_statistics()).statistic("objectiveBound") ==
      "absent");
}

}  // namespace facet::test
