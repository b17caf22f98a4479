#include <fmt/format.h>

#include "tests/propagator/harness/checks.hpp"

namespace facet::harness {
namespace {

void check_instance(const Instance& instance, const Random& random, bool search_explains,
                    bool has_clauses, Counts& counts) {
  Posting plain(instance, false, has_clauses);
  if (!plain.propagate()) {
    if (!instance.solutions.empty()) throw Violation(Fault::lost_solution, "the root failed");
    return;
  }
  Posting explained(instance, true, has_clauses);
  if (!explained.propagate() ||
      check_walk(plain, random, counts) != check_walk(explained, random, counts)) {
    throw Violation(Fault::changed_by_explaining, "the same decisions gave other domains");
  }
  // The stores have been through the walks, so state that those left behind shows here too.
  check_search(search_explains ? explained : plain, counts);
  check_assignments(search_explains ? plain : explained, random, counts);
}

/// Lets cases with the same arguments meet different domains.
std::uint64_t hash_of(const std::string& name) {
  std::uint64_t hash = 0;
  for (const char letter : name) hash = hash * 131 + static_cast<unsigned char>(letter);
  return hash;
}

}  // namespace

Report examine(const Case& tested, std::uint64_t seeds) {
  Report report;
  const std::vector<Mode> modes = weighted_modes();
  const bool has_sets = std::ranges::any_of(tested.arguments, [](const Kind& kind) {
    Random random(0);
    const Unknown sample = kind.draw(random);
    return sample.is_set && !sample.is_sampled;
  });
  // Two more rounds hold the sets in the other ways.
  for (std::uint64_t number = 0; number < (seeds + (has_sets ? 2 : 0)) * modes.size(); ++number) {
    Random random(hash_of(tested.name) + number);
    Mode mode = tested.is_reifiable ? modes[number % modes.size()] : Mode{};
    if (const std::uint64_t round = number / modes.size(); round >= seeds)
      mode.sets = round == seeds ? Mode::Sets::diagrams : Mode::Sets::mixed;
    const Instance instance(tested, mode, random);
    const bool search_explains = random.one_in(2);
    for (const bool has_clauses : {false, true}) {
      ++report.counts.instances;
      report.counts.diagram_instances += instance.has_diagram() ? 1 : 0;
      try {
        check_instance(instance, random, search_explains, has_clauses, report.counts);
      } catch (const Creeping&) {
        ++report.counts.abandoned;
      } catch (const Violation& violation) {
        report.faults.try_emplace(
            violation.fault,
            fmt::format("instance {}{}: {}\n{}", number, has_clauses ? " with clauses" : "",
                        instance.describe(), violation.what()));
      }
    }
  }
  return report;
}

}  // namespace facet::harness
