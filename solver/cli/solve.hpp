#pragma once

#include <functional>
#include <string_view>

#include "solver/cli/command_line.hpp"

namespace facet::cli {

/// What a process owes to others, if it is not alone.
struct Company {
  std::function<void(std::string_view text)> bequeath = nullptr;  ///< As in the Environment.
  /// The last thing that it does, maybe on two threads. It gives the code to exit with.
  std::function<ExitCode(ExitCode)> leave = nullptr;
};

/// Reads the file, solves it and ends the process.
[[noreturn]] void solve(const Command& command, const Company& company = {});

}  // namespace facet::cli
