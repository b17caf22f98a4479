#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solver/cli/command_line.hpp"

namespace facet::cli {

/// How many processes `mpirun` or `srun` has started along with this one. 1 if neither has.
std::size_t launched_count();

/// If the run is to have several processes, starts `fzn-facet-mpi` for them and gives the exit
/// code. If a launcher has started those already, this process becomes one, and the call does not
/// return.
std::optional<ExitCode> hand_over_to_mpi(const Command& command,
                                         std::vector<std::string> arguments);

}  // namespace facet::cli
