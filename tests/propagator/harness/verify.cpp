#include <fmt/format.h>

#include <cstdlib>

#include "tests/propagator/harness/checks.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {

void verify(const Case& tested) {
  constexpr std::uint64_t usual_seeds = 4;
  const char* const factor = std::getenv("FACET_TEST_SEEDS");
  const Report report = examine(tested, usual_seeds * (factor == nullptr ? 1 : std::stoul(factor)));
  for (const auto& [fault, example] : report.faults) FAIL_CHECK(example);

  const Counts& counts = report.counts;
  INFO(tested.name);
  INFO(
      fmt::format("instances {}\nabandoned {}\nsolutions {}\nassignments {}\nfixpoints {}\n"
                  "claims {}\nreasons {}\nconflicts {}",
                  counts.instances, counts.abandoned, counts.solutions, counts.assignments,
                  counts.fixpoints, counts.claims, counts.reasons, counts.conflicts));
  // A case that is mostly abandoned, or never satisfied, would pass without showing anything.
  CHECK((counts.solutions > 0 && counts.abandoned * 4 < counts.instances));
}

}  // namespace facet::harness
