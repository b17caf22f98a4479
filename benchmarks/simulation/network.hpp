#pragma once

#include <deque>
#include <map>
#include <optional>

#include "solver/parallel/cluster/relay.hpp"
#include "solver/support/random.hpp"

namespace facet::simulation {

using parallel::Time;

/// Processes of one worker each, with the solver's own coordinators, relays and encoding, over a
/// simulated transport and clock. `Script` plays the workers and the first process's superior.
template <class Script>
class Network {
 public:
  static constexpr Time tick{1000};  ///< As in a real run.
  static constexpr Time latency{50};
  static constexpr std::size_t bytes_a_microsecond = 1000;

  struct Traffic {
    std::uint64_t messages = 0;
    std::uint64_t bytes = 0;
  };

  Network(std::size_t size, Script& script) : script_(script) {
    for (std::size_t rank = 0; rank < size; ++rank) {
      Process& process = processes_.emplace_back(parallel::Place{rank, size}, parameters_);
      process.phase = random_.below(tick / step) * step;
      process.coordinator.emplace(
          1 + process.relay.count(),
          rank == 0 ? static_cast<parallel::Superior&>(script) : process.relay,
          [&process](std::size_t member, parallel::Notice notice) {
            member == 0 ? process.mail.push_back(std::move(notice))
                        : process.relay.notify(member - 1, std::move(notice));
          });
    }
    processes_.front().coordinator->hear(Subtree());
  }

  /// Until the script says that the run has ended.
  Time run() {
    for (; !script_.has_ended(); now_ += step) {
      for (Process& process : processes_) {
        if (now_ % tick == process.phase) take_turn(process);
      }
    }
    return now_;
  }

  /// Sent by the process that sends most.
  Traffic greatest_traffic() const {
    Traffic most;
    for (const Process& process : processes_) {
      most = {std::max(most.messages, process.sent.messages),
              std::max(most.bytes, process.sent.bytes)};
    }
    return most;
  }

 private:
  static constexpr Time step{100};

  /// One message at a time is on its way along an edge, in each direction.
  struct Line {
    std::string bytes;
    Time arrival{};
  };
  struct Process {
    Process(parallel::Place where, const Parameters& parameters)
        : place(where), relay(where, 1, parameters) {}

    parallel::Place place;
    parallel::Relay relay;
    std::optional<parallel::Coordinator> coordinator;
    std::vector<parallel::Notice> mail;
    std::map<std::size_t, Line> incoming;  ///< By rank.
    Time phase{};
    Traffic sent;
  };

  void take_turn(Process& process) {
    for (auto& [rank, line] : process.incoming) {
      if (!line.bytes.empty() && line.arrival <= now_)
        process.relay.deliver(rank, std::exchange(line.bytes, {}), *process.coordinator);
    }
    script_.work(
        process.place.rank, now_, std::exchange(process.mail, {}),
        [&](parallel::Report report) { process.coordinator->handle(0, std::move(report)); });
    for (const std::size_t rank : process.place.neighbours()) {
      Line& line = processes_[rank].incoming[process.place.rank];
      if (!line.bytes.empty()) continue;
      line.bytes = process.relay.batch_for(rank, now_);
      line.arrival = now_ + latency + Time(line.bytes.size() / bytes_a_microsecond);
      process.sent.messages += line.bytes.empty() ? 0 : 1;
      process.sent.bytes += line.bytes.size();
    }
  }

  Script& script_;
  Parameters parameters_;
  Random random_{1};
  std::deque<Process> processes_;
  Time now_{};
};

}  // namespace facet::simulation
