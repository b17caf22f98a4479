// Simulates the traffic of many processes, and prints a table. No time in it is measured.

#include <fmt/core.h>

#include <numeric>

#include "benchmarks/simulation/scripts.hpp"

namespace facet::simulation {
namespace {

double seconds_in(Time time) { return std::chrono::duration<double>(time).count(); }

template <class Script>
std::string traffic_of(const Network<Script>& network, Time duration) {
  const auto [messages, bytes] = network.greatest_traffic();
  return fmt::format("{:.0f} | {:.0f}", static_cast<double>(messages) / seconds_in(duration),
                     static_cast<double>(bytes) / 1024 / seconds_in(duration));
}

std::string share(std::size_t size) {
  Sharing script(size, 8);
  Network network(size, script);
  const Time duration = network.run();
  const Time total = std::accumulate(script.delays.begin(), script.delays.end(), Time());
  return fmt::format("{} | {:.1f}", traffic_of(network, duration),
                     1000 * seconds_in(total) / static_cast<double>(script.delays.size()));
}

std::string steal(std::size_t size) {
  constexpr Value seconds_each = 10;
  Stealing script(size, static_cast<Value>(size) * seconds_each * 1000 * Stealing::leaves_a_tick);
  Network network(size, script);
  const Time duration = network.run();
  return fmt::format("{} | {:.0f}%", traffic_of(network, duration),
                     100 * seconds_each / seconds_in(duration));
}

}  // namespace
}  // namespace facet::simulation

int main() {
  fmt::print(
      "| processes | sharing: messages/s | KiB/s | ms until all have a bound "
      "| stealing: messages/s | KiB/s | busy |\n|---|---|---|---|---|---|---|\n");
  for (const std::size_t size : {4, 16, 64, 256, 1024}) {
    fmt::print("| {} | {} | {} |\n", size, facet::simulation::share(size),
               facet::simulation::steal(size));
  }
}
