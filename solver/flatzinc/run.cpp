#include "solver/flatzinc/run.hpp"

#include "solver/flatzinc/explain/inquiry.hpp"
#include "solver/flatzinc/goals.hpp"
#include "solver/model/verify.hpp"
#include "solver/search/known_solution.hpp"

namespace facet::flatzinc {
namespace {

/// A model that steers its own restarts is one sequence of runs, and cannot be listed. Nor can
/// local search list anything.
Options fitted(Options options, const Model& model) {
  options.workers *= options.processes;
  const bool is_local = options.local_search == LocalSearchMode::only;
  if (model.plan.has_program() || (is_local && !model.objective && options.enumerates()))
    options.workers = options.processes = 1;
  if (model.plan.has_program() || is_local || !model.objective) options.optimum_limit = 1;
  // A portfolio is not repeatable, so nothing is gained by holding a worker to the annotation.
  options.free_search |= options.workers > 1 && options.learning != LearningMode::off &&
                         (model.objective || !options.enumerates());
  return options;
}

bool has_several_roots(const Instance& instance, const Options& options) {
  const model::SearchPlan& plan = instance.model.plan;
  return options.workers > 1 || duty_of(instance.model, options, 0).is_free ||
         plan.restarts.kind != RestartPolicy::Kind::none || plan.has_program() ||
         !plan.relaxations.empty() || !instance.later_goals.empty() || options.optimum_limit > 1;
}

}  // namespace

presolve::Scope scope_for(const Model& model, const Options& options, bool has_open_variables) {
  using enum presolve::Scope::Depth;
  const bool is_plain_engine = options.learning == LearningMode::off && !options.free_search;
  const bool keeps_solutions = model.known_solution || model.plan.has_program() ||
                               (!model.objective && options.enumerates());
  // Parts reach the same last solution as the annotation, but by other ones on the way.
  const bool shows_annotation =
      !options.free_search && !model.plan.stages.empty() && model.objective &&
      (options.all_solutions || options.intermediate_solutions || options.solution_limit);
  return {.depth = !options.presolves                            ? none
                   : is_plain_engine || model.plan.has_program() ? shallow
                                                                 : full,
          .keeps_solutions = keeps_solutions,
          .follows_plan = !options.free_search,
          .may_split = !keeps_solutions && !shows_annotation && !has_open_variables &&
                       options.local_search != LocalSearchMode::only && !options.profiler_id,
          .is_parallel = options.workers > 1,
          .reads_intermediates = !is_plain_engine || options.relaxation == RelaxationMode::on};
}

Run::Phase::Phase(Model subject, Options flags, parallel::Audience& audience)
    : model(std::move(subject)), options(std::move(flags)), goal(model.objective), head(audience) {
  const bool needs_judge = unbounded::RangeJudge::is_needed_for(model);
  if (needs_judge || options.verifies || options.processes > 1) as_read.emplace(model);
  if (needs_judge) judge.emplace(*as_read, options);
}

Run::Run(Instance instance, Options options, Printer& printer, std::atomic<bool>& stop)
    : instance_(std::move(instance)),
      options_(fitted(std::move(options), instance_.model)),
      printer_(printer),
      stop_(stop),
      progress_(instance_.model, options_, printer.environment()) {
  if (!options_.profiler_id) return;
  const bool restarts = has_several_roots(instance_, options_);
  profiler_ = std::make_unique<Profiler>(instance_.source, *options_.profiler_id, restarts,
                                         printer.environment());
  options_.tree_audience = profiler_.get();
}

void Run::solve() {
  const Ending ending = search_all_goals();
  if (profiler_) profiler_->finish();
  if (ending == Ending::complete && instance_.source) inquire();
  printer_.finish(ending);
}

void Run::inquire() {
  const bool is_refuted = !printer_.has_solution();
  std::optional<Value> optimum;
  if (is_first_phase_ && phase_->best && std::holds_alternative<Value>(*phase_->best) &&
      !is_constant(std::get<model::Term>(phase_->goal->total)))
    optimum = std::get<Value>(*phase_->best);
  const bool wants_core = !instance_.assumptions.empty() && (is_refuted || optimum);
  if (!wants_core && !(is_refuted && options_.explains)) return;
  printer_.conclude();
  const Inquiry inquiry{instance_.source, options_,  phase_->statistics.work,
                        printer_,         progress_, stop_};
  phase_.reset();
  stop_ = false;
  if (wants_core) inquiry.find_core(optimum);
  if (is_refuted && options_.explains) inquiry.find_conflict();
}

Ending Run::search_all_goals() {
  if (instance_.later_goals.empty() && options_.optimum_limit == 1)
    return search(std::move(instance_.model), options_);
  Model& model = instance_.model;
  best_.emplace();
  Ending ending = search(model, options_);
  model.known_solution.reset();
  const auto is_optimal = [&] { return ending == Ending::complete && printer_.has_solution(); };
  for (const model::Objective& goal : instance_.later_goals) {
    if (!is_optimal()) break;
    keep_as_good(model, *best_);
    model.objective = goal;
    ending = search(starting_from(model, *best_), options_);
  }
  return is_optimal() && options_.optimum_limit > 1 ? list_optima(model) : ending;
}

Ending Run::search(Model model, const Options& options) {
  if (phase_) {
    is_first_phase_ = false;
    earlier_statistics_ += phase_->statistics;
    stop_ = false;
  }
  parallel::Audience& audience = *this;
  Phase& phase = phase_.emplace(std::move(model), options, audience);
  phase.presolved = presolve::presolve(phase.model, options.parameters,
                                       scope_for(phase.model, options, phase.judge.has_value()));
  progress_.presolved(phase.presolved.tallies);
  bool is_complete = false;
  try {
    is_complete = run_workers(phase);
  } catch (const NotASolution& error) {
    throw parser::InputError(options.debug_solution + ": " + error.what());
  }
  progress_.end_search(phase.statistics.ledger);
  if (!is_complete) return phase.is_unbounded ? Ending::unbounded : Ending::unfinished;
  return phase.judge && phase.has_solution
             ? phase.judge->judge_optimum(phase.statistics.propagations)
             : Ending::complete;
}

bool Run::run_workers(Phase& phase) {
  constexpr std::chrono::milliseconds heartbeat{3000};
  Options& options = phase.options;
  const auto beats = options.verbose ? std::optional(heartbeat) : std::nullopt;
  parallel::Audience& audience = *this;
  if (phase.presolved.parts) {
    // Solving them apart gains more than the other processes would.
    options.workers /= std::exchange(options.processes, 1);
    return phase.part_solver.emplace(*phase.presolved.parts, options, audience, stop_).solve(beats);
  }
  if (options.processes > 1)
    return options.team->solve(phase.model, options, audience, stop_, beats);
  phase.portfolio
      .emplace(phase.model, options, parallel::ThreadHub::Post{0, options.workers, phase.head},
               stop_)
      .solve(beats);
  return phase.head.is_complete();
}

Ending Run::list_optima(Model& optimal) {
  printer_.begin_listing();
  optimum_count_ = 1;
  keep_as_good(optimal, *best_);
  optimal.objective.reset();
  Options listing = options_;
  listing.all_solutions = true;
  listing.solution_limit.reset();
  const Ending ending = search(std::move(optimal), listing);
  return optimum_count_ == options_.optimum_limit ? Ending::complete : ending;
}

/// The statistics speak of the first goal, which later phases keep at its optimum.
parallel::Standing Run::overall(parallel::Standing standing) const {
  if (is_first_phase_) return standing;
  standing.statistics += earlier_statistics_;
  standing.best = standing.bound = first_objective_;
  return standing;
}

void Run::begin_search(const parallel::Outline& outline) {
  const Census census(phase_->model);
  if (is_first_phase_) {
    printer_.environment().log << instance_.warnings;
    printer_.begin_search(census, outline.propagators);
  }
  progress_.begin_search(census, outline);
}

bool Run::take(model::Assignment solution, const parallel::Standing& standing,
               std::string_view finder, std::size_t worker) {
  Phase& phase = *phase_;
  phase.has_solution = true;
  phase.best = standing.best;
  phase.presolved.postsolve.restore(solution);
  const bool is_from_afar = worker >= options_.workers / options_.processes;
  if (options_.verifies || is_from_afar) model::verify(*phase.as_read, solution);
  std::string text = instance_.outputs.text_of(solution);
  phase.is_unbounded = phase.judge && phase.judge->shows_unbounded(solution);
  if (phase.is_unbounded) return false;
  if (!is_first_phase_ &&
      (phase.goal ? !is_better(*phase.goal, solution, *best_) : text == best_text_))
    return true;
  if (best_ && phase.goal) {
    best_ = std::move(solution);
    best_text_ = text;
    first_objective_ = overall(standing).best;
  }
  progress_.solution(standing, finder, worker);
  const bool wants_more = printer_.take(
      std::move(text), is_first_phase_ ? standing.best : first_objective_, is_from_afar);
  if (optimum_count_ > 0) ++optimum_count_;
  return (optimum_count_ == 0 || optimum_count_ < options_.optimum_limit) && wants_more;
}

void Run::take_bound(parallel::Number bound, std::string_view bounder, std::size_t worker) {
  progress_.bound(bound, bounder, worker);
}

void Run::update(const parallel::Standing& standing) {
  phase_->statistics = standing.statistics;
  printer_.update(overall(standing));
  progress_.update(standing);
}

}  // namespace facet::flatzinc
