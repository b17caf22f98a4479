#include "solver/cli/supervision.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>
#include <cstring>
#include <iostream>
#include <random>
#include <system_error>
#include <thread>

#include <fmt/core.h>

#include "solver/cli/process.hpp"
#include "solver/parallel/team.hpp"

namespace facet::cli {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

/// It holds the name of the socket: the supervisor's process id, a dash and a random number.
constexpr const char* socket_variable = "FACET_SUPERVISOR";

// A ward sends frames of one of these, the size of a text, and that.
constexpr char has_begun = 'B';
constexpr char bequeaths = 'L';
constexpr char has_ended = 'E';
constexpr std::size_t frame_head = 1 + sizeof(std::size_t);

template <class Result>
Result checked(Result result, const char* what) {
  if (result < 0) throw std::system_error(errno, std::generic_category(), what);
  return result;
}

/// In Linux's abstract namespace, so that no file is left behind.
int local_socket(const std::string& name, decltype(&connect) attach) {
  sockaddr_un address{};
  address.sun_family = AF_UNIX;
  ("facet-" + name).copy(&address.sun_path[1], sizeof(address.sun_path) - 1);
  const int descriptor = checked(socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0), "socket");
  checked(attach(descriptor, reinterpret_cast<const sockaddr*>(&address), sizeof(address)),
          "cannot join the first process to its supervisor");
  return descriptor;
}

/// A message of one byte that carries the three standard streams.
struct Streams {
  Streams() {
    cmsghdr* const header = CMSG_FIRSTHDR(&message);
    *header = {.cmsg_len = CMSG_LEN(sizeof(descriptors)),
               .cmsg_level = SOL_SOCKET,
               .cmsg_type = SCM_RIGHTS};
    std::memcpy(CMSG_DATA(header), descriptors.data(), sizeof(descriptors));
  }

  void adopt() {
    const cmsghdr* const header = CMSG_FIRSTHDR(&message);
    if (header == nullptr) throw parallel::ProcessError("the supervisor is gone");
    std::memcpy(descriptors.data(), CMSG_DATA(header), sizeof(descriptors));
    for (int stream = 0; stream < std::ssize(descriptors); ++stream) {
      checked(dup2(descriptors[stream], stream), "dup2");
      close(descriptors[stream]);
    }
  }

  std::array<int, 3> descriptors{STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO};
  char byte = 0;
  iovec data{&byte, 1};
  alignas(cmsghdr) std::array<char, CMSG_SPACE(sizeof(descriptors))> control{};
  msghdr message{nullptr, 0, &data, 1, control.data(), control.size(), 0};
};

/// Appends what has come. At the end of the stream it sets the descriptor to -1.
void read_some(int& descriptor, std::string& text) {
  std::array<char, 1 << 16> buffer{};
  const ssize_t count = read(descriptor, buffer.data(), buffer.size());
  if (count > 0) text.append(buffer.data(), count);
  if (count == 0 || (count < 0 && errno != EINTR)) close(std::exchange(descriptor, -1));
}

class Supervisor {
 public:
  explicit Supervisor(const std::vector<std::string>& command) {
    const std::string name = fmt::format("{}-{}", getpid(), std::random_device()());
    listener_ = local_socket(name, bind);
    checked(listen(listener_, 1), "listen");
    setenv(socket_variable, name.c_str(), 1);
    std::array<int, 2> ends{};
    checked(pipe2(ends.data(), O_CLOEXEC), "pipe");
    mpirun_ = checked(fork(), "cannot start mpirun");
    if (mpirun_ == 0) start(command, ends[1]);
    close(ends[1]);
    mpirun_output_ = ends[0];
  }

  /// From any thread.
  void ask_to_stop() { is_asked_to_stop_ = true; }

  ExitCode run() {
    int status = 0;
    for (bool is_running = true; is_running || ward_ >= 0;) {
      std::array<pollfd, 3> waits{
          {{listener_, POLLIN, 0}, {ward_, POLLIN, 0}, {mpirun_output_, POLLIN, 0}}};
      poll(waits.data(), waits.size(), mpirun_output_ < 0 ? 1 : 10);
      if (waits[0].revents != 0) take_ward();
      if (waits[1].revents != 0) hear_ward();
      if (waits[2].revents != 0) read_some(mpirun_output_, complaints_);
      if (is_running) is_running = waitpid(mpirun_, &status, WNOHANG) == 0;
      // A ward that has outlived mpirun has lost the others.
      if (ward_ >= 0 && (is_asked_to_stop_ || !is_running)) shutdown(ward_, SHUT_WR);
      if (is_asked_to_stop_ && is_running) limit_start();
    }
    fcntl(mpirun_output_, F_SETFL, O_NONBLOCK);
    while (mpirun_output_ >= 0) read_some(mpirun_output_, complaints_);
    if (is_cut_short_ || (status == 0 && code_)) return code_.value_or(ExitCode::success);
    // A closed pipe ends the run quietly.
    if (pollfd out{STDOUT_FILENO, 0, 0}; poll(&out, 1, 0) > 0 && (out.revents & POLLERR) != 0)
      raise(SIGPIPE);
    throw parallel::ProcessError(
        fmt::format("{}. mpirun says:\n{}",
                    has_begun_ ? "a process has died, so the run was cut short"
                               : "the processes could not be started",
                    complaints_.substr(0, complaints_.find_last_not_of('\n') + 1)));
  }

 private:
  /// In a group of its own, signals from the terminal reach only the supervisor.
  [[noreturn]] static void start(const std::vector<std::string>& command, int output) {
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, nullptr);
    setpgid(0, 0);
    // It must live to clean up if the supervisor is killed.
    std::signal(SIGPIPE, SIG_IGN);
    prctl(PR_SET_PDEATHSIG, SIGTERM);
    dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
    dup2(output, STDOUT_FILENO);
    dup2(output, STDERR_FILENO);
    try {
      become(command);
    } catch (const std::system_error& error) {
      std::cerr << error.what() << '\n';
    }
    std::_Exit(static_cast<int>(ExitCode::failure));
  }

  /// Any user may connect to an abstract socket.
  void take_ward() {
    const int caller = checked(accept4(listener_, nullptr, nullptr, SOCK_CLOEXEC), "accept");
    ucred peer{};
    socklen_t size = sizeof(peer);
    if (getsockopt(caller, SOL_SOCKET, SO_PEERCRED, &peer, &size) != 0 || peer.uid != geteuid()) {
      close(caller);
      return;
    }
    close(std::exchange(listener_, -1));
    ward_ = caller;
    ward_id_ = peer.pid;
    Streams streams;
    sendmsg(ward_, &streams.message, MSG_NOSIGNAL);
  }

  void hear_ward() {
    read_some(ward_, frames_);
    for (std::size_t size = 0; frames_.size() >= frame_head; frames_.erase(0, frame_head + size)) {
      std::memcpy(&size, &frames_[1], sizeof(size));
      if (frames_.size() < frame_head + size) break;
      if (frames_[0] == has_begun) has_begun_ = true;
      if (frames_[0] == bequeaths) legacy_ = frames_.substr(frame_head, size);
      if (frames_[0] == has_ended) code_ = static_cast<ExitCode>(frames_[frame_head]);
    }
    if (ward_ < 0 && has_begun_ && !code_) print_legacy();
  }

  /// Starting may take any time, as a host may not answer.
  void limit_start() {
    constexpr auto time_to_begin = 50ms;
    if (!asked_at_) asked_at_ = Clock::now();
    if (has_begun_ || is_cut_short_ || Clock::now() < *asked_at_ + time_to_begin) return;
    is_cut_short_ = true;
    if (listener_ >= 0) close(std::exchange(listener_, -1));
    if (ward_ >= 0) kill(ward_id_, SIGKILL);
    kill(mpirun_, SIGTERM);
    print_legacy();
  }

  void print_legacy() { std::cout << std::exchange(legacy_, {}) << std::flush; }

  pid_t mpirun_ = 0;
  int mpirun_output_ = -1;
  std::string complaints_;
  int listener_ = -1;
  int ward_ = -1;
  pid_t ward_id_ = 0;
  std::string frames_;
  bool has_begun_ = false;
  std::string legacy_ = "=====UNKNOWN=====\n";
  std::optional<ExitCode> code_;
  std::atomic<bool> is_asked_to_stop_ = false;
  std::optional<Clock::time_point> asked_at_;
  bool is_cut_short_ = false;  ///< It was stopped before the processes were ready.
};

}  // namespace

void become(const std::vector<std::string>& command) {
  std::vector<char*> words;
  for (const std::string& word : command) words.push_back(const_cast<char*>(word.c_str()));
  words.push_back(nullptr);
  execv(words.front(), words.data());
  throw std::system_error(errno, std::generic_category(), "cannot run " + command.front());
}

ExitCode supervise(const std::vector<std::string>& command,
                   std::optional<std::chrono::milliseconds> time_limit) {
  hold_stop_signals();
  prepare_for_failed_writes();
  const auto supervisor = std::make_shared<Supervisor>(command);
  watch_for_stop(time_limit, [supervisor] { supervisor->ask_to_stop(); });
  return supervisor->run();
}

std::unique_ptr<Ward> Ward::of_supervisor() {
  const char* const name = std::getenv(socket_variable);
  const char* const rank = std::getenv("OMPI_COMM_WORLD_RANK");
  if (name == nullptr || rank == nullptr || std::string_view(rank) != "0") return nullptr;
  const int socket = local_socket(name, connect);
  Streams streams;
  checked(recvmsg(socket, &streams.message, 0), "recvmsg");
  streams.adopt();
  std::thread([socket] {
    for (char byte = 0; read(socket, &byte, 1) < 0 && errno == EINTR;) continue;
    kill(getpid(), SIGTERM);
  }).detach();
  return std::make_unique<Ward>(socket, std::string(name, std::strcspn(name, "-")));
}

std::string Ward::reachable(const std::string& path) const {
  for (const std::string_view folder : {"/dev/fd/", "/proc/self/fd/"}) {
    if (path.starts_with(folder))
      return fmt::format("/proc/{}/fd/{}", supervisor_, path.substr(folder.size()));
  }
  return path;
}

void Ward::begin() { tell(has_begun, {}); }
void Ward::bequeath(std::string_view text) { tell(bequeaths, text); }
void Ward::end(ExitCode code) { tell(has_ended, std::string(1, static_cast<char>(code))); }

void Ward::tell(char kind, std::string_view text) {
  const std::size_t size = text.size();
  std::string frame(1, kind);
  frame.append(reinterpret_cast<const char*>(&size), sizeof(size)).append(text);
  const std::lock_guard lock(mutex_);
  for (std::string_view rest = frame; !rest.empty();) {
    const ssize_t count = send(socket_, rest.data(), rest.size(), MSG_NOSIGNAL);
    if (count < 0 && errno != EINTR) return;
    if (count > 0) rest.remove_prefix(count);
  }
}

}  // namespace facet::cli
