#include <numeric>

#include <fmt/format.h>

#include "solver/explain/bounds.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

/// A cycle x0 < x1 < x2 < x0 among many constraints that hold, each a group of its own.
struct Cycle {
  Cycle() {
    std::string text = "array [1..40] of var 0..100: x;";
    for (int i = 1; i < 40; ++i) text += fmt::format("constraint int_lt(x[{}], x[{}]);", i, i + 1);
    model = read_text(text + "constraint int_lt(x[12], x[10]); solve satisfy;");
    groups.resize(model.constraints.size());
    std::iota(groups.begin(), groups.end(), 0);
  }

  explain::Conflict shrink(const SearchOptions& options, explain::Effort effort = {},
                           bool is_stopped = false) {
    const std::atomic<bool> stop = is_stopped;
    return explain::shrink(
        {model, explain::Definitions(model), groups, 40}, options, effort, stop,
        [this](const explain::Conflict& step) { steps.push_back(step.members); });
  }

  Model model;
  explain::Groups groups;
  std::vector<explain::Groups> steps;
};

}  // namespace

TEST_CASE("a conflict is shrunk to a minimal one, with selectors or afresh") {
  SearchOptions options;
  options.parameters.set(GENERATE("explain.incremental=0", "explain.afresh=0"));
  Cycle cycle;
  const explain::Conflict conflict = cycle.shrink(options);
  CHECK(conflict.is_minimal);
  CHECK(conflict.members == explain::Groups{9, 10, 39});
  REQUIRE(!cycle.steps.empty());
  for (const explain::Groups& step : cycle.steps)
    CHECK(std::ranges::includes(step, conflict.members));
}

TEST_CASE("with no effort, or once stopped, a conflict stays whole and is not called minimal") {
  const bool is_stopped = GENERATE(false, true);
  Cycle cycle;
  const explain::Conflict conflict =
      cycle.shrink({}, is_stopped ? explain::Effort() : explain::Effort{0, 0}, is_stopped);
  CHECK(!conflict.is_minimal);
  CHECK(conflict.members == cycle.groups);
}

TEST_CASE("only the parts of domains that take part are blamed") {
  const Model model = read_text(
      "var 3..9: x; var {0, 1, 4}: y; var 0..5: idle; var 6..18: twice;"
      "constraint int_lin_eq([2, -1], [x, twice], 0); constraint int_le(idle, x);"
      "constraint int_lin_le([1, -1], [twice, y], 1); solve satisfy;");
  const std::atomic<bool> stop = false;
  const auto blamed = explain::blame_domains(model, {false, false, false, true}, {}, {}, stop);
  REQUIRE(blamed.size() == 2);
  CHECK((blamed[0].variable == 0 && blamed[0].has_min && !blamed[0].has_max));
  CHECK((blamed[1].variable == 1 && blamed[1].has_max && !blamed[1].has_min));
  CHECK(!blamed[1].has_holes);
}

}  // namespace facet::test
