#pragma once

#include <initializer_list>
#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/propagator/scheduling/task.hpp"

namespace facet {

/// That one task ends before another starts.
struct Precedence {
  const AnyTask& first;
  const AnyTask& second;
};

/// Whether to give every pair of so many tasks Booleans. Beyond a few dozen, each change to a bound
/// wakes too many of them.
inline bool are_pairs_worth_booleans(Poster poster, std::size_t task_count) {
  return poster.takes_clauses() &&
         task_count <= poster.store().parameters().count("scheduling.pair_tasks");
}

/// One of `precedences` or `excuses` holds. Each precedence that is still open gets a Boolean, to
/// learn and branch on. The store must take clauses.
void post_separation(Store& store, std::initializer_list<Precedence> precedences,
                     std::vector<Atom> excuses);

}  // namespace facet
