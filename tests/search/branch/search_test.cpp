#include <fmt/format.h>

#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

/// The values of x in the order that a value choice visits them.
std::string value_order(const std::string& choice, std::uint64_t seed = 0) {
  flatzinc::Options options = all_solutions();
  options.seed = seed;
  std::string order;
  const std::string model =
      "var {-6, -5, -1, 2, 3, 9}: x :: output_var; solve :: int_search([x], " +
      ("input_order, " + choice) + ", complete) satisfy;";
  for (const std::string& solution : solve_text(model, options).solutions()) {
    order += solution.substr(4);
  }
  return order;
}

/// The variable that is branched on first, which is the one that changes last.
char first_choice(const std::string& choice) {
  const std::string model =
      "var {4, 5, 6}: a :: output_var; var {4, 5}: b :: output_var; var 3..8: c :: output_var;"
      "var {1, 2, 3}: d :: output_var; var {5, 6, 20}: e :: output_var;"
      "var {2, 9, 10}: f :: output_var; var {6, 7}: g :: output_var; var 4..6: h :: output_var;"
      "var 0..30: u; var 0..30: v; var 0..30: w;"
      "constraint int_ne(g, u); constraint int_ne(h, u); constraint int_ne(h, v);"
      "constraint int_ne(h, w);"
      "solve :: int_search([a, b, c, d, e, f, g, h], " +
      choice + ", indomain_min, complete) satisfy;";
  const std::vector<std::string> solutions = solve_text(model, all_solutions()).solutions();
  const auto value_of = [](const std::string& solution, char name) {
    return std::stoi(solution.substr(solution.find(name) + 4));
  };
  std::set<char> unchanged{'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h'};
  for (auto solution = solutions.begin(); unchanged.size() > 1; ++solution) {
    REQUIRE(solution != solutions.end());
    std::erase_if(unchanged, [&](char name) {
      return value_of(*solution, name) != value_of(solutions[0], name);
    });
  }
  return unchanged.empty() ? '?' : *unchanged.begin();
}

std::string queens(int n, const std::string& annotations) {
  std::string model;
  std::vector<std::string> names;
  for (int i = 0; i < n; ++i) {
    names.push_back(fmt::format("q{}", i));
    model += fmt::format("var 1..{}: q{} :: output_var;", n, i);
    for (int j = 0; j < i; ++j) {
      for (const int distance : {0, i - j, j - i}) {
        model += fmt::format("constraint int_lin_ne([1, -1], [q{}, q{}], {});", i, j, distance);
      }
    }
  }
  return fmt::format("{} array [1..{}] of var int: q = [{}]; solve {} satisfy;", model, n,
                     fmt::join(names, ", "), annotations);
}

}  // namespace

TEST_CASE("value choices visit values in their order") {
  CHECK(value_order("indomain") == "-6;-5;-1;2;3;9;");
  CHECK(value_order("indomain_min") == "-6;-5;-1;2;3;9;");
  CHECK(value_order("indomain_split") == "-6;-5;-1;2;3;9;");
  CHECK(value_order("indomain_interval") == "-6;-5;-1;2;3;9;");
  CHECK(value_order("outdomain_max") == "-6;-5;-1;2;3;9;");
  CHECK(value_order("indomain_max") == "9;3;2;-1;-5;-6;");
  CHECK(value_order("indomain_reverse_split") == "9;3;2;-1;-5;-6;");
  CHECK(value_order("outdomain_min") == "9;3;2;-1;-5;-6;");
  CHECK(value_order("indomain_median") == "-1;2;-5;3;-6;9;");
  CHECK(value_order("outdomain_median") == "9;-6;3;-5;2;-1;");
  CHECK(value_order("indomain_middle") == "2;3;-1;-5;-6;9;");
}

TEST_CASE("random value choices depend on the seed alone") {
  for (const char* choice : {"indomain_random", "indomain_split_random", "outdomain_random"}) {
    std::set<std::string> orders;
    for (std::uint64_t seed = 0; seed < 8; ++seed) {
      CHECK(value_order(choice, seed) == value_order(choice, seed));
      CHECK(value_order(choice, seed).size() == value_order("indomain_min").size());
      orders.insert(value_order(choice, seed));
    }
    CHECK(orders.size() > 3);
  }
}

TEST_CASE("variable choices pick their variable") {
  CHECK(first_choice("input_order") == 'a');
  CHECK(first_choice("first_fail") == 'b');
  CHECK(first_choice("smallest") == 'd');
  CHECK(first_choice("max_regret") == 'f');
  CHECK(first_choice("most_constrained") == 'g');
  CHECK(first_choice("occurrence") == 'h');
  CHECK(first_choice("dom_w_deg") == 'h');
  CHECK(first_choice("anti_first_fail") == 'c');
  CHECK(first_choice("largest") == 'e');
}

TEST_CASE("indomain keeps to its variable, where indomain_min chooses afresh") {
  const auto fifth_solution = [](const std::string& choice) {
    return solve_text(
               "var 1..4: x :: output_var; var 2..4: y :: output_var;"
               "solve :: int_search([y, x], smallest, " +
                   choice + ", complete) satisfy;",
               all_solutions())
        .solutions()
        .at(4);
  };
  CHECK(fifth_solution("indomain") == "x = 2; y = 3;");
  CHECK(fifth_solution("indomain_min") == "x = 3; y = 2;");
}

TEST_CASE("seq_search takes its stages in order") {
  CHECK(solve_text("var bool: a :: output_var; var 1..2: x :: output_var;"
                   "solve :: seq_search([int_search([x], input_order, indomain_max, complete),"
                   "bool_search([a], input_order, indomain_min, complete)]) satisfy;",
                   all_solutions())
            .solutions() == std::vector<std::string>{"a = false; x = 2;", "a = true; x = 2;",
                                                     "a = false; x = 1;", "a = true; x = 1;"});
}

TEST_CASE("every heuristic and restart policy lists each solution once") {
  const std::string search =
      GENERATE("", ":: int_search(q, impact, indomain_random, complete)",
               ":: int_search(q, dom_w_deg, indomain_split, complete) :: restart_luby(1)",
               ":: int_search(q, input_order, indomain_min, complete) :: restart_constant(1)",
               ":: int_search(q, first_fail, outdomain_random, complete) :: restart_linear(2)",
               ":: int_search(q, smallest, indomain_middle, complete) :: restart_geometric(1.5, 1)",
               ":: restart_none");
  INFO(search);
  const Report report = solve_text(queens(8, search), in_mode(GENERATE(from_range(every_mode)),
                                                              with_statistics(all_solutions())));
  CHECK(report.solutions().size() == 92);
  CHECK(report.distinct_solutions().size() == 92);
  CHECK(report.is_complete());
  CHECK(report.log.empty());
  if (search.find("restart_constant") != std::string::npos) {
    CHECK(report.statistic("restarts") != "0");
  }
}

TEST_CASE("free search is complete too") {
  flatzinc::Options options = in_mode(GENERATE(from_range(every_mode)), all_solutions());
  options.free_search = true;
  CHECK(solve_text(queens(8, ""), options).solutions().size() == 92);
  CHECK(solve_text(queens(3, ""), options).is_unsatisfiable());
}

TEST_CASE("a wide objective is reached in few steps") {
  const Report report = solve_text(
      "var 0..5000000000: a; var 0..5000000000: b; var int: gain :: output_var :: is_defined_var;"
      "constraint int_lt(a, b); constraint int_plus(a, b, gain); solve maximize gain;",
      in_mode(GENERATE(from_range(every_mode)), all_solutions()));
  CHECK(report.solutions().back() == "gain = 9999999999;");
  CHECK(report.solutions().size() < 100);
  CHECK(report.is_complete());
}

TEST_CASE("an optimum at the edge of the range does not wrap") {
  CHECK(solve_text("var -4611686018427387903..0: x :: output_var; solve minimize x;").out ==
        "x = -4611686018427387903;\n----------\n==========\n");
}

TEST_CASE("unbounded variables take values near zero") {
  CHECK(solve_text("var int: x :: output_var; var int: y :: output_var;"
                   "constraint int_lt(y, x); solve satisfy;")
            .solutions() == std::vector<std::string>{"x = 0; y = -1;"});
}

}  // namespace facet::test
