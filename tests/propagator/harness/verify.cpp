#include <fmt/format.h>

#include <algorithm>

#include "tests/propagator/harness/checks.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/effort.hpp"

namespace facet::harness {

void verify(const Case& tested) {
  constexpr std::uint64_t usual_seeds = 4;
  // With fewer seeds a case might show nothing, so a short run takes fewer cases.
  if (!test::is_sampled()) return;
  const Report report = examine(tested, std::max(usual_seeds, test::with_effort(usual_seeds)));
  for (const auto& [fault, example] : report.faults) FAIL_CHECK(example);

  const Counts& counts = report.counts;
  INFO(tested.name);
  INFO(fmt::format(
      "instances {}\non diagrams {}\nabandoned {}\nsolutions {}\nassignments {}\nfixpoints {}\n"
      "claims {}\nreasons {}\nconflicts {}",
      counts.instances, counts.diagram_instances, counts.abandoned, counts.solutions,
      counts.assignments, counts.fixpoints, counts.claims, counts.reasons, counts.conflicts));
  // A case that is mostly abandoned, or never satisfied, would pass without showing anything.
  CHECK((counts.solutions > 0 && counts.abandoned * 4 < counts.instances));
}

}  // namespace facet::harness
