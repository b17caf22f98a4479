// Runs the model fuzzer on a range of seeds. scripts/fuzz-models builds and starts it.

#include <iostream>
#include <string>

#include "tests/random_models/campaign.hpp"

int main(int argc, char** argv) {
  const std::string_view subject = argc == 5 ? argv[1] : "";
  if (argc != 4 && subject != "--presolve" && subject != "--explain") {
    std::cerr << "Usage: fuzz-models [--presolve | --explain] FIRST_SEED COUNT WORKERS\n";
    return 2;
  }
  const auto fuzz = subject == "--presolve"  ? facet::random_models::fuzz_presolve
                    : subject == "--explain" ? facet::random_models::fuzz_conflicts
                                             : facet::random_models::fuzz;
  argv += argc - 4;
  return facet::random_models::run_campaign(fuzz, {std::stoull(argv[1]), std::stoul(argv[3])},
                                            std::stoull(argv[2]));
}
