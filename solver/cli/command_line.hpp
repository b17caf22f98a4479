#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <variant>

#include "solver/flatzinc/options.hpp"

namespace facet::cli {

enum class ExitCode : int { success = 0, failure = 1, bad_usage = 2 };

struct Command {
  std::string path;
  flatzinc::Options options;
  /// MiniZinc passes a negative one if flattening has used up the time.
  std::optional<std::chrono::milliseconds> time_limit;
  std::optional<std::size_t> processes;
  std::string hosts;                ///< A file, or empty.
  std::uint16_t profiler_port = 0;  ///< If the options have a profiler.
};

/// Gives an exit code instead once it has printed help, the version or a usage error.
std::variant<Command, ExitCode> parse_command_line(int argc, const char* const* argv);

}  // namespace facet::cli
