#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

/// Three distinct variables, of which the first to be searched takes the value that it asks for.
std::string first_under(const std::string& annotations, const std::string& more = "") {
  const Report report = solve_text(
      "var 1..5: a :: output_var; var 2..4: b :: output_var; var 3..6: c :: output_var;" + more +
          "constraint int_lin_le([1, 1, 1], [a, b, c], 10); solve :: " + annotations + " satisfy;",
      without_presolve());
  CHECK(report.log.empty());
  return report.solutions().at(0);
}

std::string highest_by(const std::string& choice, const std::string& more = "") {
  return first_under("int_search([a, b, c], " + choice + ", indomain_max, complete)", more);
}

TEST_CASE("the variable choices of Chuffed and Gecode") {
  CHECK(highest_by("smallest_largest") == "a = 3; b = 4; c = 3;");
  CHECK(highest_by("largest_smallest") == "a = 1; b = 3; c = 6;");
  const std::string busy_c =
      "var 0..9: d; var 0..9: e; constraint int_ne(c, d); constraint int_ne(c, e); constraint "
      "int_ne(a, e);";
  CHECK(highest_by("afc_max", busy_c).ends_with("c = 6;"));
  CHECK(highest_by("action_size_max", busy_c).ends_with("c = 6;"));
  CHECK(highest_by("afc_min", busy_c) == "a = 3; b = 4; c = 3;");
  CHECK(highest_by("afc_size_min", busy_c) == "a = 3; b = 4; c = 3;");
}

TEST_CASE("a random order depends on the seed") {
  std::set<std::string> firsts;
  flatzinc::Options options;
  for (options.seed = 0; options.seed < 20; ++options.seed) {
    firsts.insert(
        solve_text(
            "var 0..1: a :: output_var; var 0..1: b; constraint int_lin_le([1, 1], [a, b], 1);"
            "solve :: int_search([a, b], random_order, indomain_max, complete) satisfy;",
            options)
            .out);
  }
  CHECK(firsts.size() == 2);
}

TEST_CASE("priority search runs the chosen search to its end") {
  const std::string a = "int_search([a], input_order, indomain_max, complete)";
  const std::string b_and_c =
      "seq_search([int_search([b], input_order, indomain_min, complete),"
      "int_search([c], input_order, indomain_max, complete)])";
  const std::string searches = "[" + a + ", " + b_and_c + "]";
  CHECK(first_under("priority_search([a, b], " + searches + ", smallest, complete)") ==
        "a = 5; b = 2; c = 3;");
  CHECK(first_under("priority_search([a, b], " + searches + ", first_fail, complete)") ==
        "a = 2; b = 2; c = 6;");
  // A fixed delegate still stands for its search, also within another.
  CHECK(first_under("priority_search([7], [priority_search([4, 3], " + searches +
                    ", smallest, complete)], max_regret, complete)") == "a = 2; b = 2; c = 6;");
}

TEST_CASE("assignments, default searches and assumptions") {
  CHECK(first_under("int_assign([b, a], indomain_max)") == "a = 3; b = 4; c = 3;");
  CHECK(first_under("int_default_search(input_order, indomain_max) :: int_search([c], input_order, "
                    "indomain_median, complete)") == "a = 4; b = 2; c = 4;");
  CHECK(first_under("assume([p]) :: int_assign([a, b, c], indomain_min)",
                    "var bool: p; constraint int_eq_reif(b, 4, p);") == "a = 1; b = 4; c = 3;");
}

}  // namespace

}  // namespace facet::test
