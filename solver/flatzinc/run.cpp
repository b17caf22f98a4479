#include "solver/flatzinc/run.hpp"

#include "solver/model/verify.hpp"
#include "solver/search/known_solution.hpp"

namespace facet::flatzinc {

presolve::Scope scope_for(const Model& model, const Options& options, bool has_open_variables) {
  using enum presolve::Scope::Depth;
  const bool is_plain_engine = options.learning == LearningMode::off && !options.free_search;
  const bool keeps_solutions = model.known_solution || (!model.objective && options.enumerates());
  // Parts reach the same last solution as the annotation, but by other ones on the way.
  const bool shows_annotation =
      !options.free_search && !model.plan.stages.empty() && model.objective &&
      (options.all_solutions || options.intermediate_solutions || options.solution_limit);
  return {.depth = !options.presolves ? none
                   : is_plain_engine  ? shallow
                                      : full,
          .keeps_solutions = keeps_solutions,
          .follows_plan = !options.free_search,
          .may_split = !keeps_solutions && !shows_annotation && !has_open_variables,
          .is_parallel = options.workers > 1,
          .reads_intermediates = !is_plain_engine || options.relaxation == RelaxationMode::on};
}

Run::Run(Instance instance, Options options, Printer& printer, std::atomic<bool>& stop)
    : instance_(std::move(instance)),
      options_(std::move(options)),
      printer_(printer),
      stop_(stop),
      progress_(instance_.model, options_, printer.environment()),
      portfolio_(instance_.model, options_, *this, stop) {
  const bool needs_judge = unbounded::RangeJudge::is_needed_for(instance_.model);
  if (needs_judge || options_.verifies) as_read_.emplace(instance_.model);
  if (needs_judge) judge_.emplace(*as_read_, options_);
}

void Run::solve() {
  constexpr std::chrono::milliseconds heartbeat{3000};
  presolved_ = presolve::presolve(instance_.model, options_.parameters,
                                  scope_for(instance_.model, options_, judge_.has_value()));
  progress_.presolved(presolved_.tallies);
  bool is_complete = false;
  try {
    const auto beats = options_.verbose ? std::optional(heartbeat) : std::nullopt;
    parallel::Audience& audience = *this;
    if (presolved_.parts) part_solver_.emplace(*presolved_.parts, options_, audience, stop_);
    is_complete = part_solver_ ? part_solver_->solve(beats) : portfolio_.solve(beats);
  } catch (const NotASolution& error) {
    throw parser::InputError(options_.debug_solution + ": " + error.what());
  }
  if (!is_complete) return printer_.finish(is_unbounded_ ? Ending::unbounded : Ending::unfinished);
  printer_.finish(judge_ && printer_.has_solution() ? judge_->judge_optimum(propagations_)
                                                    : Ending::complete);
}

void Run::begin_search(const parallel::Outline& outline) {
  const Census census(instance_.model);
  printer_.environment().log << instance_.warnings;
  printer_.begin_search(census, outline.propagators);
  progress_.begin_search(census, outline);
}

bool Run::take(model::Assignment solution, const parallel::Standing& standing,
               std::string_view finder, std::size_t worker) {
  presolved_.postsolve.restore(solution);
  if (options_.verifies) model::verify(*as_read_, solution);
  std::string text = instance_.outputs.text_of(solution);
  is_unbounded_ = judge_ && judge_->shows_unbounded(std::move(solution));
  if (is_unbounded_) return false;
  progress_.solution(standing, finder, worker);
  return printer_.take(std::move(text), standing.best);
}

void Run::update(const parallel::Standing& standing) {
  propagations_ = standing.statistics.propagations;
  printer_.update(standing);
  progress_.update(standing);
}

}  // namespace facet::flatzinc
