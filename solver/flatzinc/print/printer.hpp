#pragma once

#include <cstdint>
#include <functional>
#include <mutex>
#include <optional>
#include <string>

#include "solver/flatzinc/options.hpp"
#include "solver/flatzinc/print/census.hpp"
#include "solver/flatzinc/print/environment.hpp"
#include "solver/parallel/audience.hpp"
#include "solver/search/ending.hpp"

namespace facet::flatzinc {

/// Writes a run's output as the FlatZinc specification says. It holds all that it would need to
/// end the run at any moment, and any thread may call it.
class Printer {
 public:
  Printer(Options options, Environment environment)
      : options_(std::move(options)), environment_(std::move(environment)) {}

  const Environment& environment() const { return environment_; }

  void begin_search(const Census& census, std::size_t propagators);
  /// Takes the text of a solution, and says whether another is wanted. Listed solutions that
  /// come in a batch are written as one, with the next update.
  bool take(std::string text, std::optional<parallel::Number> objective, bool is_in_batch = false);
  /// Prints the solution that is held back, and from now on each as it comes.
  void begin_listing();
  void update(const parallel::Standing& standing);
  /// Search is complete, so that is how the run ends, even if it is stopped before `finish`.
  void conclude();
  /// The line to print before the status.
  void hold_core(std::string line);
  /// Prints the status, and holds what gives the lines that follow it.
  void explain(std::function<std::string()> wording);
  /// Prints the solution that is held back, the status and the statistics. Nothing follows them.
  void finish(Ending ending);

  bool has_solution() const;
  bool has_answer() const;
  bool has_failed_to_write() const;

 private:
  bool is_satisfied() const;
  void bequeath(std::string_view text) const;
  void print_status(Ending ending);
  std::string statistics_text() const;
  void print(std::string_view text);

  const Options options_;
  const Environment environment_;
  mutable std::mutex mutex_;
  Census census_;
  std::size_t propagators_ = 0;
  std::optional<double> search_start_;
  parallel::Standing standing_;
  std::uint64_t solution_count_ = 0;
  std::string held_back_;
  std::string batch_;
  std::string core_;
  std::function<std::string()> explanation_;  ///< Null until the status is printed.
  bool is_concluded_ = false;
  bool is_listing_ = false;
  bool is_finished_ = false;
};

}  // namespace facet::flatzinc
