#pragma once

#include <cstdint>
#include <map>
#include <stdexcept>
#include <string>

namespace facet::harness {

enum class Fault : std::uint8_t {
  lost_solution,
  accepted_non_solution,
  undefined_auxiliary,
  weaker_than_claimed,
  /// A missed wake-up, or a fixpoint or entailment reported too soon.
  not_at_fixpoint,
  not_restored,
  changed_by_explaining,
  untrue_premise,
  weak_reason,
  log_differs,
};

/// Ends the checks of one instance.
struct Violation : std::runtime_error {
  Violation(Fault kind, const std::string& message) : std::runtime_error(message), fault(kind) {}
  Fault fault;
};

struct Counts {
  std::uint64_t instances = 0;
  std::uint64_t diagram_instances = 0;
  std::uint64_t abandoned = 0;  ///< Instances whose bounds crept across a wide domain.
  std::uint64_t solutions = 0;
  std::uint64_t assignments = 0;
  std::uint64_t fixpoints = 0;
  std::uint64_t claims = 0;
  std::uint64_t reasons = 0;
  std::uint64_t conflicts = 0;
};

struct Report {
  /// The first example of each fault.
  std::map<Fault, std::string> faults;
  Counts counts;
};

}  // namespace facet::harness
