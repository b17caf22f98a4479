#pragma once

#include <chrono>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "solver/cli/command_line.hpp"

// mpirun answers a signal, or the death of any process, by killing them all. So the process that
// the user has started stays outside, as a supervisor. Over a local socket it lends its standard
// streams to the first process of the run, its ward, and tells that when to stop. It holds what the
// ward has yet to print.

namespace facet::cli {

/// Replaces this process. Throws `std::system_error`.
[[noreturn]] void become(const std::vector<std::string>& command);

/// Runs mpirun, and returns once that has ended. Throws `std::runtime_error`.
ExitCode supervise(const std::vector<std::string>& command,
                   std::optional<std::chrono::milliseconds> time_limit);

class Ward {
 public:
  /// Null unless this is the first process of a supervised run. It then has the supervisor's
  /// streams, and gets SIGTERM when that asks it to stop or is gone. Throws `std::system_error`.
  static std::unique_ptr<Ward> of_supervisor();

  Ward(int socket, std::string supervisor) : socket_(socket), supervisor_(std::move(supervisor)) {}

  /// A path such as /dev/fd/63 means a file that only the supervisor has open.
  std::string reachable(const std::string& path) const;
  /// From now on it stops when it is asked to.
  void begin();
  void bequeath(std::string_view text);
  void end(ExitCode code);

 private:
  void tell(char kind, std::string_view text);

  int socket_;
  std::string supervisor_;  ///< Its process id.
  std::mutex mutex_;
};

}  // namespace facet::cli
