#include "solver/flatzinc/run.hpp"

#include <utility>

#include <fmt/format.h>

#include "solver/flatzinc/assignment.hpp"
#include "solver/flatzinc/known_solution.hpp"
#include "solver/flatzinc/solution_text.hpp"

namespace facet::flatzinc {
namespace {

Outline outline_of(const Problem& problem) {
  using parser::Type;
  const Variables& variables = problem.variables;
  Outline outline{variables.count(Type::integer),   variables.count(Type::boolean),
                  variables.count(Type::floating),  variables.count(Type::set),
                  problem.store.propagator_count(), std::nullopt};
  if (const std::optional<Objective>& objective = problem.strategy.objective) {
    outline.objective = {objective->is_maximised, objective->is_float(),
                         problem.objective->factor(), problem.objective->amount()};
  }
  return outline;
}

}  // namespace

Run::Run(const parser::Model& model, const Options& options, Printer& printer,
         const std::atomic<bool>& stop)
    : model_(model),
      options_(options),
      printer_(printer),
      problem_(model, options, printer.environment().log),
      outline_(outline_of(problem_)),
      shown_floats_(problem_.strategy.shown.floats),
      range_edge_(model),
      search_(problem_.store, problem_.clauses.get(), std::move(problem_.strategy),
              options.learning,
              options.debug_solution.empty() ? nullptr : check_against_solution(model, options)) {
  if (options.verifies) checker_.emplace(model);
  problem_.store.stop_on(stop);
}

void Run::solve() {
  printer_.begin_search(outline_);
  if (options_.verbose) {
    printer_.environment().log << fmt::format(
        "% {:.2f} s: {} variables and {} constraints give {} propagators\n",
        printer_.environment().seconds(), model_.variables().size(), model_.constraints().size(),
        outline_.propagators);
  }
  SearchResult result = SearchResult::solution;
  while (result == SearchResult::solution && printer_.wants_more()) {
    result = search_.next();
    printer_.update(search_.statistics(), search_.objective_bound());
    if (result == SearchResult::solution) take_solution();
  }
  printer_.finish(result == SearchResult::exhausted);
}

void Run::take_solution() {
  const Variables& variables = problem_.variables;
  if (checker_) checker_->verify(assignment_of(model_, variables));
  Answer answer;
  format_solution(model_, variables, answer.text);
  // Search meets a solution again in the boxes that touch it.
  if (!shown_floats_.empty()) answer.key = solution_key(model_, variables, shown_floats_);
  if (outline_.objective) {
    const IntVar x = problem_.objective->base();
    answer.objective = outline_.objective->is_maximised ? x.max() : x.min();
    answer.is_at_range_edge = range_edge_.is_reached(variables);
  }
  const Value objective = answer.objective;
  if (!printer_.take(std::move(answer)) || !options_.verbose) return;
  printer_.environment().log << fmt::format(
      "% {:.2f} s: a solution{} after {} failures\n", printer_.environment().seconds(),
      outline_.objective ? ", objective " + outline_.objective->text(objective) + "," : "",
      search_.statistics().failures);
}

}  // namespace facet::flatzinc
