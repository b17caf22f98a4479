// fzn-facet-mpi, which each process of an MPI run is. The plain program never loads MPI.

#include <cstdlib>
#include <iostream>
#include <thread>

#include <fmt/core.h>

#include "solver/cli/launcher.hpp"
#include "solver/cli/process.hpp"
#include "solver/cli/solve.hpp"
#include "solver/cli/supervision.hpp"
#include "solver/parallel/cluster/cluster.hpp"
#include "solver/parallel/mpi/mpi_transport.hpp"

namespace facet::cli {
namespace {

using namespace std::chrono_literals;

[[noreturn]] void serve(parallel::Cluster& cluster) {
  // A signal that reaches all processes is for the first to act on, which then dismisses the rest.
  watch_for_stop(std::nullopt, [] {
    std::this_thread::sleep_for(900ms);
    std::_Exit(static_cast<int>(ExitCode::failure));
  });
  std::thread([&] { cluster.serve(); }).detach();
  std::_Exit(static_cast<int>(cluster.await_parting() ? ExitCode::success : ExitCode::failure));
}

[[noreturn]] void lead(Command command, parallel::Cluster& cluster, Ward* ward) {
  command.options.processes = cluster.place().size;
  command.options.team = &cluster;
  Company company;
  if (ward != nullptr) {
    command.time_limit.reset();
    command.path = ward->reachable(command.path);
    company.bequeath = [ward](std::string_view text) { ward->bequeath(text); };
    ward->begin();
  }
  company.leave = [&](ExitCode code) {
    if (ward != nullptr) ward->end(code);
    cluster.dismiss();
    // A supervisor has the code already, and mpirun would take it for a fault.
    return !cluster.await_parting(5s) ? ExitCode::failure
           : ward != nullptr          ? ExitCode::success
                                      : code;
  };
  solve(command, company);
}

[[noreturn]] void join(Command command) {
  const auto start = std::chrono::steady_clock::now();
  hold_stop_signals();
  const std::unique_ptr<Ward> ward = Ward::of_supervisor();
  std::optional<parallel::Place> place;
  if (ward) place = {0, launched_count()};
  parallel::Cluster cluster(parallel::join_mpi_world, place);
  if (!cluster.place().is_first()) serve(cluster);
  const std::size_t size = cluster.place().size;
  if (const std::size_t wanted = command.processes.value_or(launched_count());
      wanted != size && wanted > 1) {
    throw parallel::ProcessError(fmt::format("{} processes were asked for, but MPI has {}{}",
                                             wanted, size,
                                             size == 1 ? "; srun needs --mpi=pmix" : ""));
  }
  if (auto& limit = command.time_limit; limit && *limit > 0ms) {
    const auto spent = std::chrono::steady_clock::now() - start;
    limit = std::max(1ms, *limit - std::chrono::duration_cast<std::chrono::milliseconds>(spent));
  }
  lead(std::move(command), cluster, ward.get());
}

}  // namespace
}  // namespace facet::cli

int main(int argc, char** argv) {
  using namespace facet::cli;
  const auto parsed = parse_command_line(argc, argv);
  if (const auto* code = std::get_if<ExitCode>(&parsed)) return static_cast<int>(*code);
  try {
    join(std::get<Command>(parsed));
  } catch (const std::exception& error) {
    std::cerr << "fzn-facet: " << error.what() << '\n';
    return static_cast<int>(ExitCode::failure);
  }
}
