#include "solver/flatzinc/run.hpp"

#include "solver/model/verify.hpp"
#include "solver/presolve/presolve.hpp"
#include "solver/search/known_solution.hpp"

namespace facet::flatzinc {

Run::Run(Instance instance, Options options, Printer& printer, std::atomic<bool>& stop)
    : instance_(std::move(instance)),
      options_(std::move(options)),
      printer_(printer),
      progress_(instance_.model, options_, printer.environment()),
      portfolio_(instance_.model, options_, *this, stop) {
  const bool needs_judge = unbounded::RangeJudge::is_needed_for(instance_.model);
  if (needs_judge || options_.verifies) as_read_.emplace(instance_.model);
  if (needs_judge) judge_.emplace(*as_read_, options_);
}

void Run::solve() {
  constexpr std::chrono::milliseconds heartbeat{3000};
  postsolve_ = presolve::presolve(instance_.model, options_.parameters, options_.presolves);
  bool is_complete = false;
  try {
    is_complete = portfolio_.solve(options_.verbose ? std::optional(heartbeat) : std::nullopt);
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
  postsolve_.restore(solution);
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
