#include "solver/flatzinc/print/printer.hpp"

#include <utility>

#include <fmt/core.h>

#include "solver/flatzinc/print/outputs.hpp"

namespace facet::flatzinc {

void Printer::begin_search(const Census& census, std::size_t propagators) {
  const std::lock_guard lock(mutex_);
  census_ = census;
  propagators_ = propagators;
  search_start_ = environment_.seconds();
}

bool Printer::take(std::string text, std::optional<parallel::Number> objective, bool is_in_batch) {
  const std::lock_guard lock(mutex_);
  if (is_satisfied()) return false;
  ++solution_count_;
  standing_.best = objective;
  held_back_ = std::move(text);
  const bool prints_each = !objective || is_listing_ || options_.all_solutions ||
                           options_.intermediate_solutions || options_.solution_limit;
  if (is_in_batch && !objective && solution_count_ > 1) {
    batch_ += std::exchange(held_back_, {});
  } else if (prints_each) {
    print(std::exchange(held_back_, {}));
  }
  if (!prints_each || solution_count_ == 1) bequeath(held_back_);
  return !is_satisfied();
}

void Printer::begin_listing() {
  const std::lock_guard lock(mutex_);
  is_listing_ = true;
  if (!is_finished_) print(std::exchange(held_back_, {}));
  bequeath({});
}

bool Printer::is_satisfied() const {
  if (is_finished_ || !environment_.out) return true;
  if (options_.solution_limit) return solution_count_ >= *options_.solution_limit;
  return solution_count_ > 0 && !standing_.best && !options_.all_solutions;
}

void Printer::update(const parallel::Standing& standing) {
  const std::lock_guard lock(mutex_);
  standing_.statistics = standing.statistics;
  standing_.bound = standing.bound;
  if (!batch_.empty()) print({});
}

void Printer::conclude() {
  const std::lock_guard lock(mutex_);
  is_concluded_ = true;
}

void Printer::hold_core(std::string line) {
  const std::lock_guard lock(mutex_);
  core_ = std::move(line);
}

void Printer::explain(std::function<std::string()> wording) {
  const std::lock_guard lock(mutex_);
  if (!explanation_ && !is_finished_) print_status(Ending::complete);
  explanation_ = std::move(wording);
}

void Printer::bequeath(std::string_view text) const {
  if (environment_.bequeath) environment_.bequeath(text);
}

void Printer::print_status(Ending ending) {
  bequeath({});
  if (ending == Ending::unbounded) return print("=====UNBOUNDED=====\n");
  print(held_back_ + core_);
  if (solution_count_ == 0) {
    print(ending == Ending::complete ? "=====UNSATISFIABLE=====\n" : "=====UNKNOWN=====\n");
  } else if (ending == Ending::complete) {
    print("==========\n");
  }
}

void Printer::finish(Ending ending) {
  const std::lock_guard lock(mutex_);
  if (std::exchange(is_finished_, true)) return;
  if (is_concluded_) ending = Ending::complete;
  explanation_ ? print(explanation_()) : print_status(ending);
  if (ending == Ending::unbounded) standing_.best.reset();
  if (ending == Ending::complete_in_range) {
    environment_.log << "warning: no better solution lies within the range of values, but one "
                        "beyond it might; give the variables bounds to prove this one optimal\n";
  }
  if (ending != Ending::unfinished)
    standing_.bound = ending == Ending::complete ? standing_.best : std::nullopt;
  if (options_.statistics) print(statistics_text());
}

bool Printer::has_solution() const {
  const std::lock_guard lock(mutex_);
  return solution_count_ > 0;
}

bool Printer::has_answer() const {
  const std::lock_guard lock(mutex_);
  return solution_count_ > 0 || is_concluded_;
}

bool Printer::has_failed_to_write() const {
  const std::lock_guard lock(mutex_);
  return !environment_.out;
}

std::string Printer::statistics_text() const {
  std::string text;
  const auto add = [&](std::string_view name, const auto& value) {
    text += fmt::format("%%%mzn-stat: {}={}\n", name, value);
  };
  const auto decimal = [](double number) { return fmt::format("{:.3f}", number); };
  const double now = environment_.seconds();

  add("initTime", decimal(search_start_.value_or(now)));
  add("solveTime", decimal(now - search_start_.value_or(now)));
  add("solutions", solution_count_);
  add("variables", census_.variables);
  add("intVariables", census_.of(model::Type::integer));
  add("boolVariables", census_.of(model::Type::boolean));
  add("floatVariables", census_.of(model::Type::floating));
  add("setVariables", census_.of(model::Type::set));
  add("propagators", propagators_);
  add("propagations", standing_.statistics.propagations);
  add("nodes", standing_.statistics.nodes);
  add("failures", standing_.statistics.failures);
  add("restarts", standing_.statistics.restarts);
  add("peakDepth", standing_.statistics.peak_depth);
  add("nogoods", standing_.statistics.nogoods);
  add("backjumps", standing_.statistics.backjumps);
  add("lpIterations", standing_.statistics.lp_iterations);
  add("lpCuts", standing_.statistics.lp_cuts);
  if (standing_.best) add("objective", number_text(*standing_.best));
  if (standing_.bound) add("objectiveBound", number_text(*standing_.bound));
  if (environment_.peak_megabytes) add("peakMem", decimal(environment_.peak_megabytes()));
  return text + "%%%mzn-stat-end\n";
}

/// Whole and at once, as the process may be killed at any time.
void Printer::print(std::string_view text) {
  if (!batch_.empty()) environment_.out << std::exchange(batch_, {});
  environment_.out << text << std::flush;
}

}  // namespace facet::flatzinc
