#include "solver/propagator/extensional/paths.hpp"

#include <algorithm>
#include <set>

#include "solver/model/kinds/extensional.hpp"
#include "solver/propagator/extensional/mdd.hpp"
#include "solver/propagator/extensional/regular.hpp"
#include "solver/view/collections.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

constexpr Value state_count = 4;
constexpr Range symbols{-1, 2};
const Automaton automaton{state_count, symbols, 2, {{1, 1}, {3, 4}}};

/// The next states by state and symbol: up to `most_targets`, and at times none.
using Transitions = std::vector<Domain>;

Transitions random_transitions(std::uint64_t seed, Value most_targets) {
  Random random(seed);
  Transitions next(state_count * symbols.size());
  for (Domain& targets : next) {
    const Value first = random.within({1, state_count});
    const Value last = std::min(state_count, first + random.within({0, most_targets - 1}));
    if (!random.one_in(3)) targets = {{first, last}};
  }
  return next;
}

const Domain& targets_of(const Transitions& next, Value state, Value symbol) {
  return next[(state - 1) * symbols.size() + symbol - symbols.min];
}

std::vector<model::IntSet> as_sets(const std::vector<Domain>& domains) {
  return {domains.begin(), domains.end()};
}

bool accepts(const Transitions& next, Values word) {
  return model::RegularNfa::holds(word, state_count, symbols, as_sets(next), automaton.start,
                                  automaton.accepting);
}

using Post = std::function<void(Poster, const std::vector<ShiftedVar>&, const Transitions&)>;

void verify_automata(const std::string& name, Value most_targets, const Post& post) {
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    const Transitions next = random_transitions(seed, most_targets);
    const std::size_t length = seed == 0 ? 1 : 3 + seed % 3;
    const Value amount = seed % 2 == 0 ? 0 : -1;
    verify(
        {.name = name + " " + std::to_string(seed),
         .arguments = repeated(length, integer({-1, 3})),
         .post = [=](Poster p, const Arguments& x) { post(p, x.shifted(0, length, amount), next); },
         .holds = [=](Values v) { return accepts(next, shifted(v, amount)); },
         .claim = Strength::domain,
         .finds_auxiliaries = true,
         .is_reifiable = false});
  }
}

TEST_CASE("regular") {
  verify_automata("regular", 1, [](Poster p, const auto& xs, const Transitions& next) {
    post_regular(p, xs, automaton,
                 each(next, [](const Domain& to) { return to.empty() ? 0 : to[0].min; }));
  });
  verify_automata("regular_nfa", 2, [](Poster p, const auto& xs, const Transitions& next) {
    post_regular_nfa(p, xs, automaton, next);
  });
}

TEST_CASE("a path as clauses") {
  const auto post = [](Poster p, const std::vector<ShiftedVar>& xs, const Transitions& next) {
    std::vector<Letter> letters;
    for (Value symbol = symbols.min; symbol <= symbols.max; ++symbol) {
      letters.push_back({{{symbol, symbol}}, {}});
      for (std::uint32_t from = 1; from <= state_count; ++from) {
        for (const Range run : targets_of(next, from, symbol)) {
          for (auto to = static_cast<std::uint32_t>(run.min); to <= run.max; ++to) {
            letters.back().arcs.push_back({from, to});
          }
        }
      }
    }
    Diagram diagram(state_count + 1, 2);
    for (const ShiftedVar& x : xs) diagram.add_layer(x, letters, state_count + 1);
    post_path(p, diagram, {false, true, false, true, true}, PathForm::clauses);
  };
  verify_automata("deterministic clauses", 1, post);
  verify_automata("nondeterministic clauses", 2, post);
}

TEST_CASE("mdd with wide labels that overlap") {
  const std::vector<Value> levels{1, 2, 2, 3, 3, 2, 4};
  const std::vector<Value> from{1, 1, 2, 2, 3, 3, 4, 5, 6, 5};
  const std::vector<Value> to{2, 3, 4, 5, 4, 5, 0, 0, 4, 7};
  const Range low{-largest_value, -1000};
  const Range high{1000, largest_value};
  const std::vector<Domain> labels{{low, {0, 1}}, {{1, 1000}}, {{-1, 0}},     {high},   {low, high},
                                   {{-999, 1}},   {{0, 1001}}, {low, {1, 1}}, {{0, 5}}, {{-5, 5}}};
  for (const Kind& kind : {near({-1000, 0, 1000}), extreme(), wide(1000), unbounded()}) {
    verify(
        {.name = "mdd on " + kind.name,
         .arguments = repeated(3, kind),
         .post =
             [=](Poster p, const Arguments& x) {
               post_mdd(p, x.shifted(0, 3), levels, from, labels, to);
             },
         .holds = [=](Values v) { return model::Mdd::holds(v, levels, from, as_sets(labels), to); },
         .claim = Strength::domain,
         .finds_auxiliaries = true,
         .is_reifiable = false});
  }
}

TEST_CASE("a diagram merges equal nodes and letters, and drops dead ends") {
  Store store;
  const ShiftedVar x(IntVar(store.new_variable(Range{0, 2})), 0);
  Diagram diagram(1, 0);
  diagram.add_layer(
      x, std::vector<Letter>{{{{0, 0}}, {{0, 0}}}, {{{1, 1}}, {{0, 1}}}, {{{2, 2}}, {{0, 2}}}}, 3);
  diagram.add_layer(x, std::vector<Letter>{{{{0, 9}}, {{0, 0}, {1, 0}, {2, 1}}}}, 2);
  REQUIRE(diagram.finish({true, false}));
  CHECK(diagram.arc_count() == 2);
  CHECK(diagram.layers()[0].letters[0].values == Domain{{0, 1}});
}

}  // namespace
}  // namespace facet::harness
