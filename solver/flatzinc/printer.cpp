#include "solver/flatzinc/printer.hpp"

#include <utility>

#include <fmt/core.h>

namespace facet::flatzinc {

void Printer::begin_search(const Outline& outline) {
  const std::lock_guard lock(mutex_);
  outline_ = outline;
  search_start_ = environment_.seconds();
}

bool Printer::take(Answer answer) {
  const std::lock_guard lock(mutex_);
  const std::optional<ObjectiveScale>& objective = outline_.objective;
  if (is_satisfied()) return false;
  if (objective && solution_count_ > 0 && !objective->prefers(answer.objective, last_.objective)) {
    return false;
  }
  if (!answer.key.empty() && !keys_.insert(std::move(answer.key)).second) return false;

  ++solution_count_;
  last_ = std::move(answer);
  const bool prints_each = !objective || options_.all_solutions ||
                           options_.intermediate_solutions || options_.solution_limit;
  if (prints_each) print(std::exchange(last_.text, {}));
  return true;
}

bool Printer::wants_more() const {
  const std::lock_guard lock(mutex_);
  return !is_satisfied();
}

bool Printer::is_satisfied() const {
  if (is_finished_ || !environment_.out) return true;
  if (options_.solution_limit) return solution_count_ >= *options_.solution_limit;
  return solution_count_ > 0 && !outline_.objective && !options_.all_solutions;
}

void Printer::update(const SearchStatistics& statistics, std::optional<Value> objective_bound) {
  const std::lock_guard lock(mutex_);
  statistics_ = statistics;
  objective_bound_ = objective_bound;
}

void Printer::finish(Ending ending) {
  const std::lock_guard lock(mutex_);
  if (std::exchange(is_finished_, true)) return;
  if (ending == Ending::unbounded) {
    print("=====UNBOUNDED=====\n");
    outline_.objective.reset();
  } else if (solution_count_ == 0) {
    print(ending == Ending::complete ? "=====UNSATISFIABLE=====\n" : "=====UNKNOWN=====\n");
  } else {
    print(last_.text);
    if (ending == Ending::complete) print("==========\n");
  }
  if (ending == Ending::complete_in_range) {
    objective_bound_.reset();
    environment_.log << "warning: no better solution lies within the range of values, but one "
                        "beyond it might; give the variables bounds to prove this one optimal\n";
  }
  if (options_.statistics) print(statistics_text(ending));
}

bool Printer::has_solution() const {
  const std::lock_guard lock(mutex_);
  return solution_count_ > 0;
}

bool Printer::has_failed_to_write() const {
  const std::lock_guard lock(mutex_);
  return !environment_.out;
}

std::string Printer::statistics_text(Ending ending) const {
  std::string text;
  const auto add = [&](std::string_view name, const auto& value) {
    text += fmt::format("%%%mzn-stat: {}={}\n", name, value);
  };
  const auto decimal = [](double number) { return fmt::format("{:.3f}", number); };
  const double now = environment_.seconds();

  add("initTime", decimal(search_start_.value_or(now)));
  add("solveTime", decimal(now - search_start_.value_or(now)));
  add("solutions", solution_count_);
  add("variables", outline_.variables());
  add("intVariables", outline_.integers);
  add("boolVariables", outline_.booleans);
  add("floatVariables", outline_.floats);
  add("setVariables", outline_.sets);
  add("propagators", outline_.propagators);
  add("propagations", statistics_.propagations);
  add("nodes", statistics_.nodes);
  add("failures", statistics_.failures);
  add("restarts", statistics_.restarts);
  add("peakDepth", statistics_.peak_depth);
  add("nogoods", statistics_.nogoods);
  add("backjumps", statistics_.backjumps);
  if (outline_.objective) {
    const auto best = solution_count_ > 0 ? std::optional(last_.objective) : std::nullopt;
    const std::optional<Value> bound = ending == Ending::complete ? best : objective_bound_;
    if (best) add("objective", outline_.objective->text(*best));
    if (bound) add("objectiveBound", outline_.objective->text(*bound));
  }
  if (environment_.peak_megabytes) add("peakMem", decimal(environment_.peak_megabytes()));
  return text + "%%%mzn-stat-end\n";
}

/// Whole and at once, as the process may be killed at any time.
void Printer::print(std::string_view text) { environment_.out << text << std::flush; }

}  // namespace facet::flatzinc
