#include "solver/cli/process.hpp"

#include <pthread.h>
#include <sys/resource.h>
#include <sys/time.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <fstream>
#include <string>
#include <thread>
#include <utility>

namespace facet::cli {
namespace {

using namespace std::chrono_literals;

void start_timer(std::chrono::milliseconds time_limit) {
  constexpr std::chrono::milliseconds longest = 24h * 1000;
  const auto count = std::min(time_limit, longest).count();
  itimerval timer{};
  timer.it_value.tv_sec = count / 1000;
  timer.it_value.tv_usec = static_cast<suseconds_t>(count % 1000 * 1000);
  setitimer(ITIMER_REAL, &timer, nullptr);
}

int next_of(const sigset_t& signals) {
  int signal = 0;
  sigwait(&signals, &signal);
  return signal;
}

/// Stopping waits for whoever reads the output, who may never read. Signals that come at once are
/// let go: from a terminal, one arrives both directly and through MiniZinc.
void await_second_request(const sigset_t& signals) {
  const auto start = std::chrono::steady_clock::now();
  int signal = next_of(signals);
  while (signal == SIGALRM || std::chrono::steady_clock::now() < start + 1s) {
    signal = next_of(signals);
  }
  raise(signal);
  pthread_sigmask(SIG_UNBLOCK, &signals, nullptr);
}

constexpr std::array stop_signals{SIGINT, SIGTERM, SIGALRM};

sigset_t stop_set() {
  sigset_t signals;
  sigemptyset(&signals);
  for (const int signal : stop_signals) sigaddset(&signals, signal);
  return signals;
}

}  // namespace

void hold_stop_signals() {
  const sigset_t signals = stop_set();
  pthread_sigmask(SIG_BLOCK, &signals, nullptr);
  for (const int signal : stop_signals) std::signal(signal, SIG_DFL);
}

void watch_for_stop(std::optional<std::chrono::milliseconds> time_limit,
                    std::function<void()> stop) {
  hold_stop_signals();
  const sigset_t signals = stop_set();
  if (time_limit) start_timer(*time_limit);
  std::thread([signals, stop = std::move(stop)] {
    next_of(signals);
    try {
      std::thread(await_second_request, signals).detach();
    } catch (const std::exception&) {
      // With no memory for that thread, stopping matters more.
    }
    stop();
  }).detach();
}

void prepare_for_failed_writes() {
  std::signal(SIGPIPE, SIG_DFL);
  std::signal(SIGXFSZ, SIG_IGN);
}

double peak_megabytes() {
  // Linux starts this count afresh with the program, while `ru_maxrss` carries over from the
  // parent.
  std::ifstream status("/proc/self/status");
  for (std::string word; status >> word;) {
    if (double kilobytes = 0; word == "VmHWM:" && status >> kilobytes) return kilobytes / 1024;
  }
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<double>(usage.ru_maxrss) / 1024;
}

}  // namespace facet::cli
