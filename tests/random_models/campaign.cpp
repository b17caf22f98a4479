#include "tests/random_models/campaign.hpp"

#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdio>
#include <iostream>
#include <string>

namespace facet::random_models {
namespace {

constexpr unsigned seconds_for_a_model = 120;
constexpr int most_faults = 5;

std::array<char, 64> last_words;

void name_the_seed(int /*signal*/) {
  const std::string_view text(last_words.data());
  _exit(write(STDOUT_FILENO, text.data(), text.size()) < 0 ? 2 : 1);
}

}  // namespace

int run_campaign(Fuzz try_seed, Setting setting, std::uint64_t count) {
  const unsigned long long first = setting.seed;
  for (const int signal : {SIGALRM, SIGSEGV, SIGABRT, SIGFPE}) std::signal(signal, name_the_seed);

  Totals totals;
  int faults = 0;
  unsigned long long seed = first;
  for (; seed < first + count && faults < most_faults; ++seed) {
    std::snprintf(last_words.data(), last_words.size(), "seed %llu: a crash or a hang\n", seed);
    alarm(seconds_for_a_model);
    setting.seed = seed;
    const std::string fault = try_seed(setting, totals);
    if (fault.empty()) continue;
    ++faults;
    std::cout << "seed " << seed << ": " << fault << '\n' << std::flush;
  }
  std::cout << seed - first << " models from seed " << first << ", " << faults
            << " with a fault: " << totals << '\n';
  return faults == 0 ? 0 : 1;
}

}  // namespace facet::random_models
