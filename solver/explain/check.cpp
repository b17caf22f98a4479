#include "solver/explain/check.hpp"

#include "solver/presolve/presolve.hpp"
#include "solver/search/problem.hpp"
#include "solver/search/search.hpp"

namespace facet::explain {

SearchOptions for_checks(SearchOptions options) {
  options.all_solutions = false;
  options.solution_limit.reset();
  options.free_search = true;
  options.workers = 1;
  options.learning = LearningMode::on;
  if (options.local_search == LocalSearchMode::only)
    options.local_search = LocalSearchMode::automatic;
  return options;
}

Check check_afresh(Model model, const SearchOptions& options, std::uint64_t most_work,
                   const std::atomic<bool>& stop) {
  const std::uint64_t setup = setup_work(model);
  // Nothing is assumed here, so a rule may remove solutions as long as it leaves one.
  if (options.presolves) {
    presolve::presolve(
        model, options.parameters,
        {.depth = presolve::Scope::Depth::full, .keeps_solutions = false, .follows_plan = false});
  }
  Problem problem(model, options);
  problem.store.stop_on(stop);
  Search search(problem.store, problem.clauses.get(), std::move(problem.strategy),
                options.learning);
  SearchResult result = search.next();
  while (result == SearchResult::paused && search.work() < most_work) result = search.next();
  return {result == SearchResult::solution    ? Check::Verdict::satisfiable
          : result == SearchResult::exhausted ? Check::Verdict::unsatisfiable
                                              : Check::Verdict::unknown,
          setup + search.work()};
}

}  // namespace facet::explain
