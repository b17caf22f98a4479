#pragma once

#include <span>
#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/affine.hpp"

namespace facet {

/// A finite automaton over the states 1..`states`, but for its transitions.
struct Automaton {
  Value states;
  Range symbols;
  Value start;
  std::vector<Range> accepting;
};

/// The automaton accepts `xs`. `next` has a row of symbols for each state, where 0 rejects.
void post_regular(Poster poster, const std::vector<ShiftedVar>& xs, const Automaton& automaton,
                  std::span<const Value> next);

/// The same with a set of states in each place of `next`.
void post_regular_nfa(Poster poster, const std::vector<ShiftedVar>& xs, const Automaton& automaton,
                      std::span<const std::vector<Range>> next);

}  // namespace facet
