// An automaton accepts a sequence: a path through the automaton unrolled, domain consistent.
// Source: Pesant, "A Regular Language Membership Constraint for Finite Sequences of Variables".

#include "solver/propagator/extensional/regular.hpp"

#include <string>
#include <utility>

#include "solver/iter/values.hpp"
#include "solver/propagator/extensional/paths.hpp"

namespace facet {
namespace {

void require_states(const Automaton& automaton, Range states, const char* role) {
  if (states.min < 1 || states.max > automaton.states) {
    throw ArgumentError(std::string(role) + " is outside 1.." + std::to_string(automaton.states));
  }
}

/// `targets(i)` iterates over the states in place `i` of a transition table of `size` places.
void post_unrolled(Poster poster, const std::vector<ShiftedVar>& xs, const Automaton& automaton,
                   std::size_t size, auto&& targets) {
  if (automaton.symbols.empty()) throw ArgumentError("there are no symbols");
  require_states(automaton, {automaton.start, automaton.start}, "the start state");
  if (Wide{automaton.states} * automaton.symbols.size() != size) {
    throw ArgumentError("the transitions are not one for each state and symbol");
  }
  const auto width = static_cast<std::uint32_t>(automaton.states);
  std::vector<bool> is_accepting(width);
  for (const Range states : automaton.accepting) {
    require_states(automaton, states, "an accepting state");
    for_each_value(Singleton(states), [&](Value state) { is_accepting[state - 1] = true; });
  }

  std::vector<Letter> letters;
  for_each_value(Singleton(automaton.symbols), [&](Value symbol) {
    letters.push_back({{{symbol, symbol}}, {}});
  });
  for (std::size_t i = 0; i < size; ++i) {
    const auto from = static_cast<std::uint32_t>(i / letters.size());
    for (auto states = targets(i); !states.done(); states.next()) {
      require_states(automaton, current(states), "the target of a transition");
      for_each_value(Singleton(current(states)), [&](Value to) {
        letters[i % letters.size()].arcs.push_back({from, static_cast<std::uint32_t>(to - 1)});
      });
    }
  }
  merge_letters(letters);

  Diagram diagram(width, static_cast<std::uint32_t>(automaton.start - 1));
  for (const ShiftedVar& x : xs) diagram.add_layer(x, letters, width);
  post_path(poster, std::move(diagram), is_accepting);
}

}  // namespace

void post_regular(Poster poster, const std::vector<ShiftedVar>& xs, const Automaton& automaton,
                  std::span<const Value> next) {
  post_unrolled(poster, xs, automaton, next.size(), [&](std::size_t i) {
    return Singleton(next[i] == 0 ? Range{1, 0} : Range{next[i], next[i]});
  });
}

void post_regular_nfa(Poster poster, const std::vector<ShiftedVar>& xs, const Automaton& automaton,
                      std::span<const std::vector<Range>> next) {
  post_unrolled(poster, xs, automaton, next.size(), [&](std::size_t i) { return Cache(next[i]); });
}

}  // namespace facet
