#include "solver/search/lns/submodel_solver.hpp"

#include <algorithm>

#include "solver/model/int_sets.hpp"
#include "solver/presolve/presolve.hpp"
#include "solver/presolve/reopen.hpp"
#include "solver/search/problem.hpp"
#include "solver/search/search.hpp"

namespace facet {
namespace {

/// Puts the demand into the domain of an integer objective. False if that leaves nothing.
bool demand_better_than(Value value, model::Term total, Model& part) {
  const bool rises = part.objective->is_maximised == (total.factor > 0);
  const Range better = rises ? Range{value + 1, beyond} : Range{-beyond, value - 1};
  model::Variable& x = part.variables[total.variable];
  x.domain = model::IntSet(part.pool.keep(model::intersection_of(x.values(), {&better, 1})));
  return !x.values().empty();
}

}  // namespace

SubmodelSolver::SubmodelSolver(const Model& model, SearchOptions options, std::uint64_t seed,
                               const std::atomic<bool>& stop)
    : model_(model),
      options_(std::move(options)),
      learning_(options_.learning),
      random_(seed),
      stop_(stop),
      cutter_(model) {
  options_.is_nested = true;
  options_.workers = 1;
  // What is worth doing once for a whole run is too dear for each of thousands.
  Parameters& parameters = options_.parameters;
  parameters.cap("presolve.least_steps", parameters.whole("submodel.presolve_steps"));
  parameters.cap("presolve.reward", parameters.whole("submodel.presolve_steps") / 500);
  parameters.cap("presolve.symmetry", 0);
  parameters.cap("presolve.lattice", 0);
  parameters.cap("lp.cut_rounds", parameters.whole("submodel.cut_rounds"));
  parameters.cap("lp.root_iterations", parameters.whole("lp.node_iterations"));
}

Submodel SubmodelSolver::cut(const model::Assignment& base, const Restriction& restriction,
                             std::span<const std::uint32_t> broken) {
  Submodel part = cutter_.cut(base, restriction, broken);
  work_ += 10 * model_.variables.size() + 2 * model_.constraints.size() +
           50 * part.model.constraints.size();
  return part;
}

SubmodelSolver::Result SubmodelSolver::solve(Submodel part, Task task, model::Assignment& whole) {
  if (part.model.constraints.size() > options_.parameters.count("submodel.most_constraints"))
    return {};
  presolve::Postsolve postsolve;
  if (const std::optional<model::Objective>& objective = part.model.objective;
      objective && task.to_beat) {
    const Result refuted{.is_exhausted = true};
    if (std::visit([](auto total) { return is_constant(total); }, objective->total)) return refuted;
    if (const auto* total = std::get_if<model::Term>(&objective->total)) {
      if (!demand_better_than(*task.to_beat, *total, part.model)) return refuted;
      task.to_beat.reset();
      if (options_.presolves) postsolve = reduce(part.model);
    }
  }
  return search(part, postsolve, task, whole);
}

presolve::Postsolve SubmodelSolver::reduce(Model& part) {
  // A hint would hold its variable in the Model.
  std::erase_if(part.plan.hints, [&](const model::SearchPlan::Setting& hint) {
    return std::visit([&](auto x) { return part.variables[x.variable].is_introduced; },
                      hint.variable);
  });
  work_ += 50'000 + 200 * part.constraints.size();
  presolve::reopen(part);
  presolve::Result result = presolve::presolve(
      part, options_.parameters,
      {.depth = presolve::Scope::Depth::full, .keeps_solutions = false, .follows_plan = false});
  for (const presolve::Tally& tally : result.tallies) work_ += 5 * tally.steps;
  return std::move(result.postsolve);
}

SubmodelSolver::Result SubmodelSolver::search(const Submodel& part,
                                              const presolve::Postsolve& postsolve,
                                              const Task& task, model::Assignment& whole) {
  options_.learning = task.learns ? learning_ : LearningMode::off;
  options_.free_search = task.learns;
  options_.seed = random_.below(largest_value);
  Problem problem(part.model, options_);
  problem.store.stop_on(stop_);
  problem.store.weigh_runs();
  if (const std::optional<Objective>& objective = problem.strategy.objective;
      objective && task.to_beat)
    problem.store.require(problem.store.decide(objective->better_than(*task.to_beat)));
  const std::uint64_t setup = 25'000 + 150 * part.originals.size() +
                              150 * part.model.constraints.size() + 15 * part.operand_count;
  const std::uint64_t limit = static_cast<std::uint64_t>(task.effort) + 2 * setup;
  Search search(problem.store, problem.clauses.get(), std::move(problem.strategy),
                options_.learning);
  Result result;
  for (std::uint64_t end = limit; search.work() < end && !result.is_exhausted;) {
    const SearchResult step = search.next();
    result.is_exhausted = step == SearchResult::exhausted;
    if (step == SearchResult::stopped) break;
    if (step != SearchResult::solution) continue;
    result.has_solution = true;
    model::Assignment solution = search.solution();
    postsolve.restore(solution);
    part.copy_to(whole, solution);
    if (!model_.objective) break;
    // Gains come in runs.
    end = std::clamp(search.work() + limit / 2, end, 2 * limit);
  }
  result.failures = search.statistics().failures;
  work_ += setup + search.work();
  return result;
}

}  // namespace facet
