#include "solver/search/engine/programmed.hpp"

#include <bit>
#include <limits>

#include "solver/search/engine/restart_program.hpp"

namespace facet {

SearchResult ProgrammedSearch::run() {
  using Result = Assumptions::Result;
  const Strategy& strategy = tree_.strategy();
  RestartProgram& program = *strategy.program;
  tree_.return_to_root();
  const bool is_over = program.is_complete() || is_stuck_;
  const bool has_claim = strategy.objective || !has_solution_;
  const bool tries_proof = is_over || (run_count_ > 1 && std::has_single_bit(run_count_));
  if (has_claim && tries_proof && proves_exhausted()) return SearchResult::exhausted;
  if (is_over)
    return has_claim || !program.is_complete() ? SearchResult::stopped : SearchResult::exhausted;

  const std::vector<Atom> inputs = program.begin_run();
  const Result result = engine_.solve_under(
      {.atoms = inputs,
       .most_failures = program.restarts().limit(run_count_),
       .branches_by_activity =
           strategy.duty.is_free && (!strategy.is_annotated || run_count_ % 2 == 1)});
  tree_.statistics().restarts = run_count_++;
  if (result == Result::exhausted) return SearchResult::exhausted;
  if (result == Result::stopped) return SearchResult::stopped;
  program.end_run(result == Result::solution  ? RestartProgram::Status::satisfied
                  : result == Result::refuted ? RestartProgram::Status::unsatisfiable
                                              : RestartProgram::Status::unknown);
  is_stuck_ = result == Result::refuted && !program.draws() && inputs == refuted_inputs_;
  refuted_inputs_ = result == Result::refuted ? std::optional(inputs) : std::nullopt;
  if (result != Result::solution) return SearchResult::paused;
  has_solution_ = true;
  if (strategy.objective) tree_.demand_better_than(strategy.objective->best());
  return SearchResult::solution;
}

/// A short search with the inputs left free. A solution of it is not the program's, and is dropped.
bool ProgrammedSearch::proves_exhausted() {
  const std::uint64_t least_work = tree_.store().parameters().count("lns.least_work");
  const Assumptions::Result result =
      engine_.solve_under({.atoms = {},
                           .most_failures = std::numeric_limits<std::uint32_t>::max(),
                           .most_work = engine_.work() / 4 + least_work});
  if (result == Assumptions::Result::exhausted) return true;
  tree_.return_to_root();
  return false;
}

}  // namespace facet
