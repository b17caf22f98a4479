#pragma once

#include <chrono>
#include <functional>
#include <optional>

// What Facet needs from POSIX for its own process.

namespace facet::cli {

/// Keeps SIGINT and SIGTERM waiting for `watch_for_stop`, also in the threads that start from now
/// on.
void hold_stop_signals();

/// Makes SIGINT, SIGTERM and the time limit call `stop`, once and on a thread of its own. If the
/// process is still there a second later, another signal kills it. Call it before starting threads.
void watch_for_stop(std::optional<std::chrono::milliseconds> time_limit,
                    std::function<void()> stop);

/// A closed pipe ends the process quietly, and any other write that fails just says so.
void prepare_for_failed_writes();

double peak_megabytes();

}  // namespace facet::cli
