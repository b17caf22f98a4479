#include "solver/flatzinc/run.hpp"

#include <utility>

#include <fmt/format.h>

#include "solver/flatzinc/known_solution.hpp"
#include "solver/flatzinc/solution_text.hpp"

namespace facet::flatzinc {
namespace {

double seconds_since(Clock::time_point time, Clock::time_point now = Clock::now()) {
  return std::chrono::duration<double>(now - time).count();
}

}  // namespace

Run::Run(const parser::Model& model, const Options& options, Environment environment)
    : model_(model),
      options_(options),
      environment_(std::move(environment)),
      problem_(model, options, environment_.log),
      objective_(problem_.strategy.objective),
      shown_floats_(problem_.strategy.shown.floats),
      search_(problem_.store, problem_.clauses.get(), std::move(problem_.strategy),
              options.learning,
              options.debug_solution.empty() ? nullptr : check_against_solution(model, options)) {
  problem_.store.stop_on(environment_.stop);
}

void Run::solve() {
  search_start_ = Clock::now();
  if (options_.verbose) {
    environment_.log << fmt::format(
        "% {:.2f} s: {} variables and {} constraints give {} propagators\n",
        seconds_since(environment_.start), model_.variables().size(), model_.constraints().size(),
        problem_.store.propagator_count());
  }
  SearchResult result = search_.next();
  while (result == SearchResult::solution) {
    if (!is_repeat()) take_solution();
    if (is_satisfied() || !environment_.out) break;
    result = search_.next();
  }
  print(unprinted_solution_);
  print_status(result);
  if (options_.statistics) print_statistics(result);
}

bool Run::is_satisfied() const {
  if (options_.solution_limit) return solution_count_ >= *options_.solution_limit;
  return !objective_ && !options_.all_solutions;
}

/// Search meets a solution again in the boxes that touch it.
bool Run::is_repeat() {
  return !shown_floats_.empty() &&
         !solution_keys_.insert(solution_key(model_, problem_.variables, shown_floats_)).second;
}

std::string Run::objective_text(Value value) const {
  if (objective_->is_float()) return float_text(float_at(value));
  return fmt::to_string(problem_.objective->factor() * value + problem_.objective->amount());
}

void Run::take_solution() {
  ++solution_count_;
  if (objective_) best_ = objective_->best();
  if (options_.verbose) {
    environment_.log << fmt::format(
        "% {:.2f} s: solution {}{} after {} failures\n", seconds_since(environment_.start),
        solution_count_, best_ ? fmt::format(", objective {},", objective_text(*best_)) : "",
        search_.statistics().failures);
  }
  format_solution(model_, problem_.variables, unprinted_solution_);
  if (!objective_ || options_.all_solutions || options_.intermediate_solutions ||
      options_.solution_limit) {
    print(unprinted_solution_);
    unprinted_solution_.clear();
  }
}

void Run::print_status(SearchResult result) {
  if (result == SearchResult::exhausted) {
    print(solution_count_ > 0 ? "==========\n" : "=====UNSATISFIABLE=====\n");
  } else if (solution_count_ == 0) {
    print("=====UNKNOWN=====\n");
  }
}

void Run::print_statistics(SearchResult result) {
  std::string text;
  const auto add = [&](std::string_view name, const auto& value) {
    text += fmt::format("%%%mzn-stat: {}={}\n", name, value);
  };
  const auto decimal = [](double number) { return fmt::format("{:.3f}", number); };
  const std::size_t integers = problem_.variables.count(parser::Type::integer);
  const std::size_t booleans = problem_.variables.count(parser::Type::boolean);
  const std::size_t sets = problem_.variables.count(parser::Type::set);
  const std::size_t floats = problem_.variables.count(parser::Type::floating);
  const SearchStatistics& search = search_.statistics();

  add("initTime", decimal(seconds_since(environment_.start, search_start_)));
  add("solveTime", decimal(seconds_since(search_start_)));
  add("solutions", solution_count_);
  add("variables", integers + booleans + floats + sets);
  add("intVariables", integers);
  add("boolVariables", booleans);
  add("floatVariables", floats);
  add("setVariables", sets);
  add("propagators", problem_.store.propagator_count());
  add("propagations", problem_.store.propagation_count());
  add("nodes", search.nodes);
  add("failures", search.failures);
  add("restarts", search.restarts);
  add("peakDepth", search.peak_depth);
  add("nogoods", search.nogoods);
  add("backjumps", search.backjumps);
  if (best_) add("objective", objective_text(*best_));
  const auto bound = result == SearchResult::exhausted ? best_ : search_.objective_bound();
  if (bound) add("objectiveBound", objective_text(*bound));
  if (environment_.peak_megabytes) add("peakMem", decimal(environment_.peak_megabytes()));
  print(text + "%%%mzn-stat-end\n");
}

/// Whole and at once, as the process may be killed at any time.
void Run::print(std::string_view text) { environment_.out << text << std::flush; }

}  // namespace facet::flatzinc
