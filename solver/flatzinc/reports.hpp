#pragma once

#include <chrono>
#include <cstddef>
#include <functional>
#include <optional>
#include <ostream>
#include <string>

#include "solver/flatzinc/check/checker.hpp"
#include "solver/flatzinc/objective_scale.hpp"

// What a run reports, and where to.

namespace facet::flatzinc {

using Clock = std::chrono::steady_clock;

/// What a run needs from the process around it.
struct Environment {
  std::ostream& out;  ///< Solutions, the status and statistics.
  std::ostream& log;  ///< Warnings and progress.
  Clock::time_point start = Clock::now();
  std::function<double()> peak_megabytes = nullptr;

  double seconds() const { return std::chrono::duration<double>(Clock::now() - start).count(); }
};

/// A posted model, in numbers.
struct Outline {
  std::size_t integers = 0;
  std::size_t booleans = 0;
  std::size_t floats = 0;
  std::size_t sets = 0;
  std::size_t propagators = 0;
  std::size_t dropped_constraints = 0;
  /// Whether the workers split one tree, or else each searches all of it.
  bool splits = false;
  std::optional<ObjectiveScale> objective = {};

  std::size_t variables() const { return integers + booleans + floats + sets; }
};

/// A solution, ready to print.
struct Answer {
  std::string text;
  /// If it is not empty, two answers with one key are the same to the user.
  std::string key;
  Value objective = 0;
  /// All the values, if nothing seems to bound the objective.
  std::optional<check::Assignment> assignment = {};
};

enum class Ending : std::uint8_t {
  unfinished,
  complete,
  /// No solution within the range of values is better, but one beyond it might be.
  complete_in_range,
  unbounded,
};

}  // namespace facet::flatzinc
