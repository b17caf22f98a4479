#pragma once

#include "solver/explain/check.hpp"
#include "solver/search/engine/learning.hpp"
#include "solver/search/problem.hpp"

namespace facet::explain {

/// One learning search for many checks. It assumes the selectors of the groups, so that what it
/// learns in one check holds in all.
class CoreFinder {
 public:
  /// The Model may have no floats. Throws ModelError.
  CoreFinder(const Suspects& suspects, const SearchOptions& options, const std::atomic<bool>& stop);

  /// Of these groups, and those that are settled as holding. A core lists only some of the first.
  Check check(std::span<const Group> groups, std::uint64_t most_work);
  /// For all later checks.
  void settle(Group group, bool holds);

 private:
  Assumptions::Result search(std::span<const Atom> atoms, std::uint64_t end);
  std::optional<Groups> core_among(std::span<const Group> groups, std::span<const Atom> atoms);

  Model model_;
  model::Terms selectors_;
  Problem problem_;
  Tree tree_;
  LemmaExchange lemmas_;
  std::optional<LearningSearch> engine_;
  std::vector<Atom> selected_;  ///< By group.
  std::vector<Atom> settled_;   ///< That the root has yet to hear of.
};

}  // namespace facet::explain
