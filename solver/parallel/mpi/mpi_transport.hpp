#pragma once

#include <memory>

#include "solver/parallel/cluster/transport.hpp"

namespace facet::parallel {

/// Starts MPI, which a process can do only once, and joins all that were launched with it.
std::unique_ptr<Transport> join_mpi_world();

}  // namespace facet::parallel
