#include "solver/cli/profiler_connection.hpp"

#include <netinet/in.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include <fmt/core.h>

namespace facet::cli {

ProfilerConnection::ProfilerConnection(std::uint16_t port, std::ostream& log)
    : port_(port), log_(log), socket_(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
  // A profiler that reads slowly holds search back, but one that has hung must not stop it.
  constexpr timeval patience{.tv_sec = 10, .tv_usec = 0};
  sockaddr_in address{};
  address.sin_family = AF_INET;
  address.sin_port = htons(port);
  address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  if (socket_ < 0 ||
      setsockopt(socket_, SOL_SOCKET, SO_SNDTIMEO, &patience, sizeof(patience)) != 0 ||
      connect(socket_, reinterpret_cast<const sockaddr*>(&address), sizeof(address)) != 0)
    give_up("cannot reach");
}

ProfilerConnection::~ProfilerConnection() {
  if (socket_ >= 0) close(socket_);
}

bool ProfilerConnection::send(std::string_view bytes) {
  while (socket_ >= 0 && !bytes.empty()) {
    const ssize_t count = ::send(socket_, bytes.data(), bytes.size(), MSG_NOSIGNAL);
    if (count >= 0) {
      bytes.remove_prefix(count);
    } else if (errno != EINTR) {
      give_up("lost");
    }
  }
  return socket_ >= 0;
}

void ProfilerConnection::give_up(std::string_view what) {
  const std::string cause = std::generic_category().message(errno == EAGAIN ? ETIMEDOUT : errno);
  log_ << fmt::format("warning: {} the profiler on port {} ({}); solving goes on without it\n",
                      what, port_, cause);
  if (socket_ >= 0) close(socket_);
  socket_ = -1;
}

}  // namespace facet::cli
