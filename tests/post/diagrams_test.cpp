// Which constraints get diagrams, and what becomes of those that grow too large.

#include <fmt/format.h>

#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

/// The triple systems on seven points, with their blocks in order.
std::string steiner(const char* annotation = "") {
  std::string variables;
  std::string constraints;
  for (int i = 0; i < 7; ++i) {
    variables += fmt::format("var set of 1..7: b{} :: output_var;", i);
    constraints += fmt::format("constraint set_card(b{}, 3);", i);
    for (int j = 0; j < i; ++j) {
      variables += fmt::format("var set of 1..7: c{0}{1}; var 0..1: n{0}{1};", i, j);
      constraints += fmt::format(
          "constraint set_intersect(b{0}, b{1}, c{0}{1}) {2}; constraint set_card(c{0}{1}, "
          "n{0}{1});",
          i, j, annotation);
    }
    if (i > 0) constraints += fmt::format("constraint set_lt(b{}, b{}) {};", i - 1, i, annotation);
  }
  return variables + constraints +
         "solve :: set_search([b0, b1, b2, b3, b4, b5, b6], input_order, indomain_min, complete) "
         "satisfy;";
}

flatzinc::Options with_diagrams(flatzinc::Options options) {
  options.set_domains = SetDomains::diagrams;
  return options;
}

int failures_in_listing(const std::string& text, const flatzinc::Options& options) {
  const Report report = solve_text(text, with_statistics(options));
  CHECK(report.is_complete());
  CHECK(report.solutions().size() == 30);
  CHECK(report.distinct_solutions().size() == 30);
  return std::stoi(report.statistic("failures"));
}

const flatzinc::Options plain = in_mode(LearningMode::off, all_solutions());

TEST_CASE("diagrams list the Steiner systems in fewer failures, by the flag or by annotation") {
  const int by_bounds = failures_in_listing(steiner(), plain);
  const int by_diagrams = failures_in_listing(steiner(), with_diagrams(plain));
  CHECK(by_diagrams < by_bounds);
  CHECK(failures_in_listing(steiner(":: domain"), plain) == by_diagrams);
  CHECK(failures_in_listing(steiner(":: bounds"), with_diagrams(plain)) == by_bounds);
}

TEST_CASE("diagrams work with learning, free search and workers") {
  flatzinc::Options options =
      with_diagrams(in_mode(GENERATE(from_range(every_mode)), all_solutions()));
  options.free_search = GENERATE(false, true);
  options.workers = GENERATE(1, 3);
  failures_in_listing(steiner(), options);
}

TEST_CASE("collection lets a search make many times the nodes that there is room for") {
  flatzinc::Options options = with_diagrams(plain);
  options.parameters.set("diagram.most_nodes=20000");
  CHECK(failures_in_listing(steiner(), options) ==
        failures_in_listing(steiner(), with_diagrams(plain)));
}

TEST_CASE("diagrams that run out of room in mid-search lose no solution") {
  flatzinc::Options options =
      with_diagrams(in_mode(GENERATE(from_range(every_mode)), all_solutions()));
  options.parameters.set(GENERATE("diagram.most_nodes=2500", "diagram.most_steps=200"));
  failures_in_listing(steiner(), options);
}

TEST_CASE("sets and diagrams that are too large fall back to bounds") {
  flatzinc::Options options = with_diagrams(plain);
  options.parameters.set(
      GENERATE("diagram.most_elements=6", "diagram.most_steps=0", "diagram.most_nodes=0"));
  CHECK(failures_in_listing(steiner(), options) == failures_in_listing(steiner(), plain));
}

TEST_CASE("a diagram takes in the unary constraints that ask for nothing") {
  const auto failures = [](const char* annotation) {
    const Report report = solve_text(
        fmt::format(R"(var set of 1..3: s; var set of 1..9000: wide; constraint set_card(s, 2) {};
          constraint set_subset(s, wide); constraint set_ne(s, {{1, 2}}); constraint set_ne(s, {{1, 3}});
          solve :: set_search([s], input_order, indomain_min, complete) satisfy;)",
                    annotation),
        with_statistics(in_mode(LearningMode::off)));
    CHECK(report.solutions().size() == 1);
    return std::stoi(report.statistic("failures"));
  };
  CHECK(failures("") > 0);
  CHECK(failures(":: domain") == 0);
}

}  // namespace

}  // namespace facet::test
