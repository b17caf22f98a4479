#pragma once

#include <cstdint>
#include <optional>

#include "solver/search/optimise/objective.hpp"

namespace facet {

/// Stops an optimisation from crawling. After a run of easy, small improvements it proposes a
/// larger one as the first decision, doubling the step while that works. Refuting it proves a
/// bound.
class ObjectiveProbe {
 public:
  ObjectiveProbe(Objective objective, const Parameters& parameters)
      : parameters_(parameters), objective_(objective) {}

  /// `conflicts` is the total so far, here and below.
  void record_solution(Value value, std::uint64_t conflicts);
  /// At the root. A refuted step has moved the bound, so the next one is at most half of it.
  std::optional<Atom> propose();
  /// Whether the step is proving too hard. It then shrinks, and search should return to the root.
  bool gives_up(std::uint64_t conflicts);

 private:
  const Parameters& parameters_;
  Objective objective_;
  std::optional<Value> best_;
  int easy_streak_ = 0;
  Value step_ = 0;
  std::uint64_t conflicts_before_ = 0;
};

}  // namespace facet
