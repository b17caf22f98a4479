#pragma once

#include <cstdint>
#include <ostream>
#include <string_view>

namespace facet::cli {

/// A TCP connection to a profiler on this machine. If that is refused or lost, it warns once.
class ProfilerConnection {
 public:
  ProfilerConnection(std::uint16_t port, std::ostream& log);
  ~ProfilerConnection();
  ProfilerConnection(const ProfilerConnection&) = delete;
  ProfilerConnection& operator=(const ProfilerConnection&) = delete;

  /// False if there is no connection any more.
  bool send(std::string_view bytes);

 private:
  void give_up(std::string_view what);

  std::uint16_t port_;
  std::ostream& log_;
  int socket_;
};

}  // namespace facet::cli
