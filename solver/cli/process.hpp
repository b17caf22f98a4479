#pragma once

#include <atomic>
#include <chrono>
#include <optional>

// Everything that Facet needs from POSIX.

namespace facet::cli {

/// Makes SIGINT, SIGTERM and the time limit end the run. Until `begin_search` there is nothing to
/// lose, so they print the status and exit at once. After it they set the flag that is returned.
const std::atomic<bool>& watch_for_stop(std::optional<std::chrono::milliseconds> time_limit);
void begin_search();

double peak_megabytes();

}  // namespace facet::cli
