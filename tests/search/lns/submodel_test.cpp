#include <set>
#include <string>

#include "solver/model/verify.hpp"
#include "solver/search/lns/solution_pool.hpp"
#include "solver/search/lns/submodel_solver.hpp"
#include "solver/search/optimise/objective.hpp"
#include "solver/search/problem.hpp"
#include "solver/search/search.hpp"
#include "tests/random_models/generators.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/effort.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

std::optional<model::Assignment> first_solution(const Model& model) {
  SearchOptions options;
  options.learning = LearningMode::off;
  Problem problem(model, options);
  Search search(problem.store, nullptr, std::move(problem.strategy), options.learning);
  if (search.next_result() != SearchResult::solution) return std::nullopt;
  return search.solution();
}

Restriction keeping_some(const Model& model, Random& random) {
  Restriction restriction;
  for (VariableIndex x = 0; x < model.variables.size(); ++x) {
    if (!model.variables[x].is_removed && random.below(3) == 0) restriction.kept.push_back(x);
  }
  return restriction;
}

/// x0 to x{count - 1}, each with a cost and unequal to the next.
std::string chain(int count) {
  std::string text = "var 0..99999: total;";
  std::string factors = "-1";
  std::string costs = "total";
  for (int i = 0; i < count; ++i) {
    text += fmt::format(
        "var 1..3: x{0}; var 0..9: c{0}; constraint array_int_element(x{0}, [9, 2, 5], c{0});", i);
    if (i > 0) text += fmt::format("constraint int_ne(x{}, x{});", i - 1, i);
    factors += ", 1";
    costs += fmt::format(", c{}", i);
  }
  return text +
         fmt::format("constraint int_lin_eq([{}], [{}], 0); solve minimize total;", factors, costs);
}

}  // namespace

TEST_CASE("a submodel holds its base, and each of its solutions is one of the whole Model") {
  const std::atomic<bool> stop = false;
  std::uint64_t improved = 0;
  for (std::uint64_t seed = 0; seed < with_effort(3000); ++seed) {
    const std::string text = random_models::small_model(seed).text();
    INFO("seed " << seed << '\n' << text);
    const Model model = presolved_text(text);
    const std::optional<model::Assignment> base = first_solution(model);
    if (!base) continue;
    Random random(seed);
    SubmodelSolver solver(model, {}, seed, stop);
    for (const bool learns : {true, false}) {
      const Restriction restriction = keeping_some(model, random);
      model::Assignment whole = *base;
      REQUIRE(solver.solve(solver.cut(*base, restriction), {{}, 1e9, learns}, whole).has_solution);
      REQUIRE_NOTHROW(model::verify(model, whole));
      if (!model.objective) continue;
      // Only this way is it presolved, and it must reach the same optimum.
      model::Assignment better = *base;
      const auto result = solver.solve(solver.cut(*base, restriction),
                                       {searched_value(model, *base), 1e9, learns}, better);
      REQUIRE(result.is_exhausted);
      REQUIRE_NOTHROW(model::verify(model, better));
      REQUIRE(cost_in(model, better) == cost_in(model, whole));
      improved += result.has_solution ? 1 : 0;
    }
  }
  if (effort() >= 1) CHECK(improved > 100);
}

TEST_CASE("a submodel has the size of its neighbourhood, and not of the Model") {
  for (const int count : {10, 1000}) {
    const Model model = read_text(chain(count));
    Restriction all_but_one;
    for (int i = 0; i < count; ++i) {
      if (i != 5) all_but_one.kept.push_back(1 + 2 * i);
    }
    const Submodel part =
        SubmodelCutter(model).cut(first_solution(model).value_or(model::Assignment()), all_but_one);
    CHECK(part.originals == std::vector<VariableIndex>{0, 11, 12});
    CHECK(part.model.constraints.size() == 4);
  }
}

TEST_CASE("the pool keeps the best of solutions that are alike, and a few that differ") {
  const Model model = read_text(chain(20));
  const Parameters parameters;
  SolutionPool pool(model, parameters);
  const auto add = [&](Value total, Value others) {
    model::Assignment values(model.variables.size());
    for (VariableIndex x = 0; x < model.variables.size(); ++x)
      values.set_integer(x, x == 0 ? total : others);
    pool.add(values);
  };
  const auto totals = [&] {
    std::set<Value> seen;
    Random random(0);
    for (int i = 0; i < 500; ++i) seen.insert(pool.draw(random).integer(0));
    return seen;
  };
  add(50, 1);
  add(40, 1);
  add(45, 1);
  CHECK(totals() == std::set<Value>{40});
  for (const Value others : {2, 3, 4, 5}) add(60 - others, others);
  CHECK(totals() == std::set<Value>{40, 55, 56, 57});
  CHECK(pool.best().integer(0) == 40);
}

}  // namespace facet::test
