#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <ostream>
#include <string>
#include <unordered_set>

#include "parser/model.hpp"
#include "solver/flatzinc/options.hpp"
#include "solver/flatzinc/problem.hpp"
#include "solver/search/search.hpp"

namespace facet::flatzinc {

using Clock = std::chrono::steady_clock;

/// What a run needs from the process around it.
struct Environment {
  std::ostream& out;  ///< Solutions, the status and statistics.
  std::ostream& log;  ///< Warnings and progress.
  const std::atomic<bool>& stop;
  Clock::time_point start = Clock::now();
  std::function<double()> peak_megabytes = nullptr;
};

/// Solves one model and reports as the FlatZinc specification says.
class Run {
 public:
  /// Posts the model, which must outlive the run. Throws InputError.
  Run(const parser::Model& model, const Options& options, Environment environment);

  void solve();

 private:
  bool is_satisfied() const;
  bool is_repeat();
  void take_solution();
  std::string objective_text(Value value) const;
  void print_status(SearchResult result);
  void print_statistics(SearchResult result);
  void print(std::string_view text);

  const parser::Model& model_;
  Options options_;
  Environment environment_;
  Problem problem_;
  std::optional<Objective> objective_;
  ShownFloats shown_floats_;
  std::unordered_set<std::string> solution_keys_;
  Search search_;
  Clock::time_point search_start_;
  std::uint64_t solution_count_ = 0;
  std::optional<Value> best_;
  std::string unprinted_solution_;
};

}  // namespace facet::flatzinc
