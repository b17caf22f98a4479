#include "solver/cli/launcher.hpp"
#include "solver/cli/solve.hpp"

int main(int argc, char** argv) {
  using namespace facet::cli;
  const auto parsed = parse_command_line(argc, argv);
  if (const auto* code = std::get_if<ExitCode>(&parsed)) return static_cast<int>(*code);
  const auto& command = std::get<Command>(parsed);
  if (const std::optional<ExitCode> code = hand_over_to_mpi(command, {argv, argv + argc}))
    return static_cast<int>(*code);
  solve(command);
}
