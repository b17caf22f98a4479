#include <fmt/format.h>

#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

std::string first_solution(const std::string& model, std::uint64_t seed = 0) {
  flatzinc::Options options;
  options.seed = seed;
  const std::vector<std::string> solutions = solve_text(model, options).solutions();
  return solutions.empty() ? "none" : solutions.front();
}

/// Choosing a value to be in a set of one, or out of a set of four, decides the whole set.
std::string chosen_set(const std::string& choice, int size, std::uint64_t seed = 0) {
  return first_solution(
      fmt::format("var set of {{-6, -1, 2, 4, 9}}: s :: output_var; constraint set_card(s, {});"
                  "solve :: set_search([s], input_order, {}, complete) satisfy;",
                  size, choice),
      seed);
}

/// The bounds of |z| that propagation alone gives: any size beyond them fails without a decision.
std::pair<int, int> root_sizes(const std::string& call, int x_size, int y_size) {
  std::pair bounds{11, -1};
  for (int size = 0; size <= 10; ++size) {
    const Report report = solve_text(
        fmt::format("var set of 1..10: x; var set of 1..10: y; var set of 1..10: z;"
                    "constraint {}; constraint set_card(x, {}); constraint set_card(y, {});"
                    "constraint set_card(z, {}); solve satisfy;",
                    call, x_size, y_size, size),
        with_statistics());
    if (report.is_unsatisfiable() && std::stoi(report.statistic("nodes")) <= 1) continue;
    bounds = {std::min(bounds.first, size), size};
  }
  return bounds;
}

/// Solves with three sets of this type, and expects little work whatever their width.
void check_cheap(const std::string& type, const std::string& constraints, bool is_satisfiable) {
  const std::string model = fmt::format(
      "var set of {0}: x :: output_var; var set of {0}: y :: output_var;"
      "var set of {0}: z :: output_var; var {0}: i; var bool: r; constraint {1}; solve satisfy;",
      type, constraints);
  INFO(model);
  const Report report = solve_text(model, with_statistics());
  CHECK(report.is_unsatisfiable() != is_satisfiable);
  CHECK(std::stoll(report.statistic("nodes")) <= 40);
  CHECK(std::stoll(report.statistic("propagations")) <= 400);
}

}  // namespace

TEST_CASE("cardinality reasoning survives complement views", "[set]") {
  CHECK(root_sizes("set_intersect(x, y, z)", 7, 6) == std::pair{3, 6});
  CHECK(root_sizes("set_union(x, y, z)", 3, 4) == std::pair{4, 7});
  CHECK(root_sizes("set_diff(x, y, z)", 7, 2) == std::pair{5, 7});
  CHECK(root_sizes("set_diff(x, y, z)", 7, 6) == std::pair{1, 4});
  CHECK(root_sizes("set_symdiff(x, y, z)", 8, 5) == std::pair{3, 7});
  CHECK(root_sizes("fzn_array_set_union([x, y], z)", 3, 4) == std::pair{4, 7});
  CHECK(root_sizes("fzn_all_disjoint([x, y, z])", 3, 4) == std::pair{0, 3});
  CHECK(root_sizes("set_intersect(x, z, {})", 3, 4) == std::pair{0, 7});
}

TEST_CASE("set_search follows its value choice", "[set]") {
  CHECK(chosen_set("indomain_min", 1) == "s = {-6};");
  CHECK(chosen_set("indomain_max", 1) == "s = {9};");
  CHECK(chosen_set("indomain_median", 1) == "s = {2};");
  CHECK(chosen_set("outdomain_min", 4) == "s = {-1,2,4,9};");
  CHECK(chosen_set("outdomain_max", 4) == "s = {-6,-1,2,4};");
  CHECK(chosen_set("outdomain_median", 4) == "s = {-6,-1,4,9};");
  std::set<std::string> included;
  std::set<std::string> excluded;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    included.insert(chosen_set("indomain_random", 1, seed));
    excluded.insert(chosen_set("outdomain_random", 4, seed));
  }
  CHECK(included.size() == 5);
  CHECK(excluded.size() == 5);
}

TEST_CASE("set_search follows its variable choice", "[set]") {
  // The sets have one element each, and only the one that is branched on first gets the 5.
  const auto first_choice = [](const std::string& choice) {
    const std::string solution = first_solution(
        "var set of {3, 4, 5}: a :: output_var; var set of {4, 5}: b :: output_var;"
        "var set of 1..5: c :: output_var; var set of {-3, 2, 5}: d :: output_var;"
        "constraint set_card(a, 1); constraint set_card(b, 1); constraint set_card(c, 1);"
        "constraint set_card(d, 1); constraint fzn_all_disjoint([a, b, c, d]);"
        "solve :: set_search([a, b, c, d], " +
        choice + ", indomain_max, complete) satisfy;");
    return solution.at(solution.find(" = {5}") - 1);
  };
  CHECK(first_choice("input_order") == 'a');
  CHECK(first_choice("first_fail") == 'b');
  CHECK(first_choice("anti_first_fail") == 'c');
  CHECK(first_choice("smallest") == 'd');
  CHECK(first_choice("max_regret") == 'd');
  CHECK(first_solution("var set of {1, 5}: a :: output_var; var set of {1, 9}: b :: output_var;"
                       "constraint set_card(a, 1); constraint set_card(b, 1);"
                       "constraint set_intersect(a, b, {});"
                       "solve :: set_search([a, b], largest, indomain_min, complete) satisfy;") ==
        "a = {5}; b = {1};");
}

TEST_CASE("a set prints as a list, a range, or a union if it is huge", "[set]") {
  const auto printed = [](const std::string& value) {
    return first_solution("var set of int: s :: output_var; constraint set_eq(s, " + value +
                          "); solve satisfy;");
  };
  CHECK(printed("1..0") == "s = {};");
  CHECK(printed("-3..-3") == "s = {-3};");
  CHECK(printed("{3, 1, 2}") == "s = 1..3;");
  CHECK(printed("{5, -1, 0}") == "s = {-1,0,5};");
  CHECK(first_solution("var set of int: s :: output_var;"
                       "constraint set_union({-7}, 1..1000000, s); solve satisfy;") ==
        "s = -7..-7 union 1..1000000;");
  CHECK(first_solution("var set of 1..2: s; constraint set_card(s, 2);"
                       "array [1..2] of var set of int: a :: output_array([0..1]) = [s, {4, 6}];"
                       "solve satisfy;") == "a = array1d(0..1, [1..2, {4,6}]);");
}

TEST_CASE("a wide or unbounded universe costs by its ranges", "[set]") {
  const std::string type = GENERATE("1..1000000", "int");
  for (const std::string call :
       {"set_in(i, x", "set_subset(x, y", "set_superset(x, y", "set_eq(x, y", "set_ne(x, y",
        "set_le(x, y", "set_lt(x, y", "set_card(x, i", "set_intersect(x, y, z", "set_diff(x, y, z",
        "set_union(x, y, z", "set_symdiff(x, y, z"}) {
    const std::string name = call.substr(0, call.find('('));
    const std::string arguments = call.substr(name.size());
    for (const char* const form : {"{}{})", "{}_reif{}, r)", "{}_imp{}, r)", "{}_reif{}, false)"}) {
      const std::string constraint = fmt::format(fmt::runtime(form), name, arguments);
      check_cheap(type, constraint, true);
      check_cheap(type, "set_subset(10..900000, x); constraint " + constraint, true);
    }
  }
  for (const char* const constraint :
       {"array_set_element(i, [1..500000, 7..900000], x)", "array_var_set_element(i, [x, y], z)",
        "array_var_set_element2d_nonshifted(i, i, 1..1, 1..2, [x, y], z)",
        "fzn_array_set_union([x, y], 1..900000)", "fzn_partition_set([x, y, z], 1..900000)",
        "fzn_all_disjoint([x, y, z, 5..900000])", "facet_inverse_set([x, y], 1, [z], 1)",
        "facet_int_set_channel([i], 1, [x, y], 1)", "facet_link_set_to_booleans(x, [r, true], 1)",
        "set_union(x, y, 1..900000)", "set_symdiff(x, y, 1..900000)", "set_diff(x, y, 1..900000)",
        "set_lt(1..900000, x)", "set_lt(x, 1..900000)"}) {
    check_cheap(type, constraint, true);
  }
  check_cheap(type, "set_subset(1..900000, x); constraint set_card(x, 899999)", false);
  check_cheap(type, "set_subset(1..900000, x); constraint set_union(x, y, 2..900000)", false);
}

TEST_CASE("a wide set that appears twice in a call is not searched by its elements", "[set]") {
  const std::string type = GENERATE("1..1000000", "int");
  for (const char* const constraint :
       {"set_union(x, x, 1..900000)", "set_intersect(x, x, 1..900000)",
        "fzn_array_set_union([x, x], 1..900000)", "fzn_partition_set([x, y, x], 1..900000)"}) {
    check_cheap(type, constraint, true);
  }
  for (const std::string call :
       {"set_intersect(x, x, {})", "set_union(y, y, x); constraint set_card(y, 0)",
        "set_diff(y, y, x)", "set_diff(x, y, y)", "set_diff(y, x, x)", "set_symdiff(y, y, x)",
        "set_symdiff(x, y, y)", "set_symdiff(y, x, y)", "fzn_all_disjoint([x, y, x])",
        "fzn_all_disjoint([x, x])"}) {
    check_cheap(type, call + "; constraint set_ne(x, {})", false);
  }
}

TEST_CASE("an element beyond the limit is refused", "[set]") {
  const std::string limit = "1152921504606846976";
  const std::string beyond_limit = "1152921504606846977";
  const auto is_refused = Catch::Matchers::EndsWith("must lie within ±" + limit);
  const auto refusal = [](const std::string& items) {
    return refusal_of(items + "solve satisfy;");
  };
  CHECK(refusal("var set of -" + limit + ".." + limit + ": s;") == "accepted");
  CHECK_THAT(refusal("var set of 0.." + beyond_limit + ": s;"), is_refused);
  CHECK_THAT(refusal("var set of {-" + beyond_limit + "}: s;"), is_refused);
  const std::string start = "var set of int: s; var int: i; constraint ";
  CHECK_THAT(refusal(start + "set_eq(s, {" + beyond_limit + "});"), is_refused);
  CHECK_THAT(refusal(start + "array_set_element(i, [{" + beyond_limit + "}], s);"), is_refused);
  CHECK(refusal(start + "set_in(i, {" + beyond_limit + "});") == "accepted");
}

}  // namespace facet::test
