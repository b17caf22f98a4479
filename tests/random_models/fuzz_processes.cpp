// Runs the model fuzzer over the processes that mpirun has started.

#include <iostream>
#include <string>

#include "solver/parallel/cluster/cluster.hpp"
#include "solver/parallel/mpi/mpi_transport.hpp"
#include "tests/random_models/campaign.hpp"

int main(int argc, char** argv) {
  if (argc != 3) {
    std::cerr << "Usage: mpirun -np N fuzz-processes FIRST_SEED COUNT\n";
    return 2;
  }
  facet::parallel::Cluster cluster(facet::parallel::join_mpi_world);
  if (!cluster.place().is_first()) {
    cluster.serve();
    return 0;
  }
  return facet::random_models::run_campaign(
      facet::random_models::fuzz,
      {.seed = std::stoull(argv[1]), .processes = cluster.place().size, .team = &cluster},
      std::stoull(argv[2]));
}
