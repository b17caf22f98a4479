#pragma once

#include <optional>

#include "solver/search/tree.hpp"

namespace facet {

/// Plain depth-first search, and branch and bound if there is an objective. `observer` hears of
/// each move, and `pauses` it at a node that has not failed; then the result is empty.
template <class Observer>
std::optional<SearchResult> search_depth_first(Tree& tree, Observer&& observer) {
  while (tree.outcome() != Outcome::stopped) {
    if (tree.outcome() == Outcome::fixpoint) {
      if (observer.pauses()) return std::nullopt;
      const std::optional<Atom> atom = tree.choose();
      if (!atom) return SearchResult::solution;
      observer.before_left();
      tree.branch_left(*atom);
    } else if (tree.store().level() == 0) {
      return SearchResult::exhausted;
    } else if (tree.take_restart()) {
      tree.return_to_root();
    } else {
      observer.before_right();
      tree.branch_right();
    }
  }
  return SearchResult::stopped;
}

struct NoObserver {
  static constexpr bool pauses() { return false; }
  static void before_left() {}
  static void before_right() {}
};

}  // namespace facet
