#include "solver/flatzinc/team/worker.hpp"

#include <utility>

#include "solver/flatzinc/assignment.hpp"
#include "solver/flatzinc/known_solution.hpp"
#include "solver/flatzinc/solution_text.hpp"

namespace facet::flatzinc {
namespace {

Outline outline_of(const Problem& problem) {
  using parser::Type;
  const Variables& variables = problem.variables;
  Outline outline{.integers = variables.count(Type::integer),
                  .booleans = variables.count(Type::boolean),
                  .floats = variables.count(Type::floating),
                  .sets = variables.count(Type::set),
                  .propagators = problem.store.propagator_count(),
                  .dropped_constraints = problem.presolve.dropped_count(),
                  .splits = problem.strategy.splits};
  if (const std::optional<Objective>& objective = problem.strategy.objective) {
    outline.objective = {objective->is_maximised, objective->is_float(),
                         problem.objective->factor(), problem.objective->amount()};
  }
  return outline;
}

}  // namespace

Worker::Worker(const parser::Model& model, const Options& options, std::size_t number, Link& link)
    : model_(model),
      options_(options),
      link_(link),
      problem_(model, options, warnings_, number),
      outline_(outline_of(problem_)),
      objective_(problem_.strategy.objective),
      shown_floats_(problem_.strategy.shown.floats),
      unbounded_watch_(model),
      search_(problem_.store, problem_.clauses.get(), std::move(problem_.strategy),
              options.learning,
              options.debug_solution.empty() ? nullptr : check_against_solution(model, options)) {
  if (options.verifies) checker_.emplace(model);
  problem_.store.stop_on(link.stop_flag());
}

void Worker::work() {
  link_.send(Posted{outline_, warnings_.str()});
  for (std::uint64_t step = 0; !link_.stop_flag(); ++step) {
    const SearchResult result = search_.next();
    // A dense listing would spend its time on this.
    if (result != SearchResult::solution || objective_ || step % 256 == 0) report_status();
    if (result == SearchResult::solution) report_solution();
    if (result == SearchResult::exhausted) link_.send(Exhausted{});
    for (Notice& notice : link_.receive(result == SearchResult::exhausted)) hear(std::move(notice));
    if (!owes_subtree_ || result == SearchResult::stopped) continue;
    if (std::optional<Subtree> spare = search_.give_away()) {
      link_.send(std::move(*spare));
      owes_subtree_ = false;
    }
  }
  report_status();
  link_.send(Stopped{});
}

void Worker::report_status() {
  link_.send(Status{search_.statistics(), search_.objective_bound()});
  if (Lemmas lemmas{search_.lemmas().take_outgoing()}; !lemmas.all.empty())
    link_.send(std::move(lemmas));
}

void Worker::report_solution() {
  const Variables& variables = problem_.variables;
  if (checker_) checker_->verify(assignment_of(model_, variables));
  Found found;
  Answer& answer = found.answer;
  format_solution(model_, variables, answer.text);
  // Search meets a solution again in the boxes that touch it.
  if (!shown_floats_.empty()) answer.key = solution_key(model_, variables, shown_floats_);
  if (objective_) {
    answer.objective = objective_->best();
    if (unbounded_watch_.is_needed()) {
      answer.assignment = assignment_of(model_, variables);
      if (unbounded_watch_.shows_unbounded(*answer.assignment)) return link_.send(Unbounded{});
    }
    if (options_.workers > 1) found.solution = search_.best();
  }
  if (options_.verbose) found.finder = search_.finder();
  link_.send(std::move(found));
}

void Worker::hear(Notice notice) {
  if (auto* solution = std::get_if<Solution>(&notice)) {
    search_.offer(std::move(*solution));
  } else if (const auto* bound = std::get_if<Bound>(&notice)) {
    const Lemma fact{{objective_->no_better_than(bound->value)}, 1};
    search_.lemmas().receive({&fact, 1});
  } else if (const auto* lemmas = std::get_if<Lemmas>(&notice)) {
    search_.lemmas().receive(lemmas->all);
  } else if (auto* subtree = std::get_if<Subtree>(&notice)) {
    search_.add_subtree(std::move(*subtree));
  } else {
    owes_subtree_ = true;
  }
}

}  // namespace facet::flatzinc
