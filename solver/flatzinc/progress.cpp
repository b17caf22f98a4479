#include "solver/flatzinc/progress.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

namespace facet::flatzinc {

Progress::Progress(const parser::Model& model, const Options& options,
                   const Environment& environment)
    : model_(model),
      environment_(environment),
      is_wanted_(options.verbose),
      worker_count_(options.workers) {
  const parser::Goal goal = model.solve().goal;
  write(fmt::format("read {} variables and {} constraints, to {}", model.variables().size(),
                    model.constraints().size(),
                    goal == parser::Goal::satisfy    ? "satisfy"
                    : goal == parser::Goal::minimize ? "minimize"
                                                     : "maximize"));
}

void Progress::begin_search(const Outline& outline) {
  objective_ = outline.objective;
  write(fmt::format("presolve removed {} variables and {} constraints",
                    model_.variables().size() - outline.variables(), outline.dropped_constraints));
  write(fmt::format(
      "posted {} propagators on {} integer, {} Boolean, {} set and {} float variables",
      outline.propagators, outline.integers, outline.booleans, outline.sets, outline.floats));
  if (worker_count_ > 1) {
    write(fmt::format("{} workers {}", worker_count_,
                      outline.splits ? "split the tree" : "form a portfolio"));
  }
}

void Progress::solution(const Standing& standing, std::string_view finder, std::size_t worker) {
  // A listing has no improvements, and its solutions show in the heartbeat.
  if ((++solution_count_ > 1 && !objective_) || !is_wanted_) return;
  write(fmt::format("solution {}{}, by {}{}", solution_count_, objective_text(standing), finder,
                    worker_count_ > 1 ? fmt::format(" in worker {}", worker + 1) : ""));
}

void Progress::beat(const Standing& standing) {
  const SearchStatistics& statistics = standing.statistics;
  write(fmt::format("{} nodes, {} failures, {} solutions{}", statistics.nodes, statistics.failures,
                    solution_count_, objective_text(standing)));
}

std::string Progress::objective_text(const Standing& standing) const {
  std::string text;
  if (standing.best) text += ", objective " + objective_->text(*standing.best);
  if (standing.bound) text += ", bound " + objective_->text(*standing.bound);
  if (!standing.best || !standing.bound) return text;
  const double best = objective_->number(*standing.best);
  const double bound = objective_->number(*standing.bound);
  const double size = std::max(std::abs(best), std::abs(bound));
  return text +
         fmt::format(", gap {:.1f}%", size == 0 ? 0 : 100 * std::abs(best / size - bound / size));
}

void Progress::write(std::string_view line) {
  if (is_wanted_) environment_.log << fmt::format("% {:.2f} s: {}\n", environment_.seconds(), line);
}

}  // namespace facet::flatzinc
