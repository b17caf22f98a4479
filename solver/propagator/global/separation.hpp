#pragma once

#include <initializer_list>
#include <vector>

#include "solver/propagator/global/task.hpp"
#include "solver/propagator/poster.hpp"

namespace facet {

/// That one task ends before another starts.
struct Precedence {
  const AnyTask& first;
  const AnyTask& second;
};

/// Whether to give every pair of so many tasks Booleans. Beyond a few dozen, each change to a bound
/// wakes too many of them.
inline bool are_pairs_worth_booleans(Poster poster, std::size_t task_count) {
  constexpr std::size_t most_tasks = 64;
  return poster.takes_clauses() && task_count <= most_tasks;
}

/// One of `precedences` or `excuses` holds. Each precedence that is still open gets a Boolean, to
/// learn and branch on. The store must take clauses.
void post_separation(Store& store, std::initializer_list<Precedence> precedences,
                     std::vector<Atom> excuses);

}  // namespace facet
