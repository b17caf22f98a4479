#include "solver/search/lns/annealer.hpp"

#include <fmt/format.h>

#include "solver/model/verify.hpp"
#include "solver/search/search.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

/// Seats eight guests, each of whom costs as many as its number for every seat from the door.
Model seating(const std::string& goal) {
  std::string text = "var 0..999: cost;";
  for (int i = 1; i <= 8; ++i) text += fmt::format("var 1..8: x{};", i);
  return presolved_text(
      text + fmt::format("constraint fzn_all_different_int([{0}]);"
                         "constraint int_lin_eq([1, 2, 3, 4, 5, 6, 7, 8, -1], [{0}, cost], 0);"
                         "solve :: int_search([{0}], input_order, indomain_median) {1} cost;",
                         "x1, x2, x3, x4, x5, x6, x7, x8", goal));
}

model::Assignment first_solution_of(const Model& model, const SearchOptions& options) {
  Problem problem(model, options);
  Search search(problem.store, nullptr, std::move(problem.strategy), LearningMode::off);
  REQUIRE(search.next_result() == SearchResult::solution);
  return search.solution();
}

}  // namespace

TEST_CASE("annealing stays among solutions, goes uphill, and comes to the optimum") {
  const bool maximises = GENERATE(false, true);
  const Model model = seating(maximises ? "maximize" : "minimize");
  SearchOptions options;
  options.learning = LearningMode::off;
  options.parameters.set("anneal.leaves=3");
  options.parameters.set("anneal.first_steps=100");
  const Shape shape(model, options.parameters);
  Neighbourhoods neighbourhoods;
  add_subset_neighbourhoods(model, shape, nullptr, neighbourhoods);
  SolutionPool pool(model, options.parameters);
  pool.add(first_solution_of(model, options));
  const Value optimum = maximises ? -204 : 120;
  REQUIRE(cost_in(model, pool.best()) > optimum);

  const std::atomic<bool> stop = false;
  Annealer annealer({model, shape, neighbourhoods, pool}, options, 1, stop);
  annealer.follow_best();
  int rises = 0;
  for (int step = 0; step < 2000; ++step) {
    const Value before = cost_in(model, annealer.current());
    annealer.step();
    model::verify(model, annealer.current());
    rises += cost_in(model, annealer.current()) > before ? 1 : 0;
    if (!pool.is_beaten_by(annealer.current())) continue;
    pool.add(annealer.current());
    annealer.follow_best();
  }
  CHECK(rises > 10);
  CHECK(cost_in(model, pool.best()) == optimum);
  CHECK(annealer.idle_coolings() > 0);
}

}  // namespace facet::test
