#pragma once

#include <cstddef>
#include <cstdint>
#include <mutex>
#include <optional>
#include <ostream>
#include <string>
#include <unordered_set>

#include "solver/flatzinc/options.hpp"
#include "solver/flatzinc/reports.hpp"
#include "solver/search/statistics.hpp"

namespace facet::flatzinc {

/// Writes a run's output as the FlatZinc specification says. It holds all that it would need to
/// end the run at any moment, and any thread may call it.
class Printer {
 public:
  Printer(Options options, Environment environment)
      : options_(std::move(options)), environment_(std::move(environment)) {}

  const Environment& environment() const { return environment_; }

  void begin_search(const Outline& outline);
  /// False if it is a repeat, no improvement, or one more than was asked for.
  bool take(Answer answer);
  bool wants_more() const;
  void update(const SearchStatistics& statistics, std::optional<Value> objective_bound);

  /// Prints the solution that is held back, the status and the statistics. Nothing follows them.
  void finish(Ending ending);

  /// The best answer so far, and what search has spent. Only once the workers have returned.
  const Answer& last() const { return last_; }
  const SearchStatistics& statistics() const { return statistics_; }
  const Outline& outline() const { return outline_; }
  bool has_solution() const;
  bool has_failed_to_write() const;

 private:
  bool is_satisfied() const;
  std::string statistics_text(Ending ending) const;
  void print(std::string_view text);

  const Options options_;
  const Environment environment_;
  mutable std::mutex mutex_;
  Outline outline_;
  std::optional<double> search_start_;
  SearchStatistics statistics_;
  std::optional<Value> objective_bound_;
  std::unordered_set<std::string> keys_;
  std::uint64_t solution_count_ = 0;
  Answer last_;  ///< Its text is empty once it is printed.
  bool is_finished_ = false;
};

}  // namespace facet::flatzinc
