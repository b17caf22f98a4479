#pragma once

#include <chrono>
#include <functional>
#include <ostream>
#include <string_view>

namespace facet::flatzinc {

using Clock = std::chrono::steady_clock;

/// What a run needs from the process around it.
struct Environment {
  std::ostream& out;  ///< Solutions, the status and statistics.
  std::ostream& log;  ///< Warnings and progress.
  Clock::time_point start = Clock::now();
  std::function<double()> peak_megabytes = nullptr;
  /// False once nobody listens.
  std::function<bool(std::string_view bytes)> send_to_profiler = nullptr;
  /// Gets what is still to be printed if the process should die, whenever that changes.
  std::function<void(std::string_view text)> bequeath = nullptr;

  double seconds() const { return std::chrono::duration<double>(Clock::now() - start).count(); }
};

}  // namespace facet::flatzinc
