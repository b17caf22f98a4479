// Runs the model fuzzer on a range of seeds. scripts/fuzz-models builds and starts it.

#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdio>
#include <iostream>
#include <string>

#include "tests/random_models/agreement.hpp"

namespace {

constexpr unsigned seconds_for_a_model = 120;
constexpr int most_faults = 5;

std::array<char, 64> last_words;

void name_the_seed(int /*signal*/) {
  const std::string_view text(last_words.data());
  _exit(write(STDOUT_FILENO, text.data(), text.size()) < 0 ? 2 : 1);
}

}  // namespace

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
  const unsigned long long first = std::stoull(argv[1]);
  const unsigned long long end = first + std::stoull(argv[2]);
  for (const int signal : {SIGALRM, SIGSEGV, SIGABRT, SIGFPE}) std::signal(signal, name_the_seed);

  facet::random_models::Totals totals;
  int faults = 0;
  unsigned long long seed = first;
  for (; seed < end && faults < most_faults; ++seed) {
    std::snprintf(last_words.data(), last_words.size(), "seed %llu: a crash or a hang\n", seed);
    alarm(seconds_for_a_model);
    const std::string fault = fuzz({seed, std::stoul(argv[3])}, totals);
    if (fault.empty()) continue;
    ++faults;
    std::cout << "seed " << seed << ": " << fault << '\n' << std::flush;
  }
  std::cout << seed - first << " models from seed " << first << ", " << faults
            << " with a fault: " << totals << '\n';
  return faults == 0 ? 0 : 1;
}
