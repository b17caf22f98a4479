#include "solver/cli/process.hpp"

#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>

#include <csignal>
#include <string_view>

namespace facet::cli {
namespace {

// A signal handler can reach nothing but globals.
std::atomic<bool> stop_requested{false};
std::atomic<bool> is_searching{false};

void on_stop_signal(int /*signal*/) {
  stop_requested = true;
  if (is_searching) return;
  constexpr std::string_view status = "=====UNKNOWN=====\n";
  _exit(write(STDOUT_FILENO, status.data(), status.size()) < 0 ? 1 : 0);
}

}  // namespace

const std::atomic<bool>& watch_for_stop(std::optional<std::chrono::milliseconds> time_limit) {
  struct sigaction action {};
  action.sa_handler = on_stop_signal;
  action.sa_flags = SA_RESTART;
  sigfillset(&action.sa_mask);
  for (const int signal : {SIGINT, SIGTERM, SIGALRM}) sigaction(signal, &action, nullptr);
  if (time_limit) {
    itimerval timer{};
    timer.it_value.tv_sec = time_limit->count() / 1000;
    timer.it_value.tv_usec = time_limit->count() % 1000 * 1000;
    setitimer(ITIMER_REAL, &timer, nullptr);
  }
  return stop_requested;
}

void begin_search() { is_searching = true; }

double peak_megabytes() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<double>(usage.ru_maxrss) / 1024;
}

}  // namespace facet::cli
