#include "solver/propagator/extensional/cost_automaton.hpp"
#include "solver/model/kinds/extensional.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

TEST_CASE("automata with costs") {
  static const std::array<Range, 4> runs{{{0, 0}, {1, 1}, {2, 2}, {1, 2}}};
  const auto run = [](std::size_t i) { return model::IntSet(&runs[i], 1); };
  // The last edge reads two values, which may take a Boolean.
  const std::vector<model::IntSet> labels{run(0), run(1), run(2), run(0), run(2), run(0), run(3)};
  const std::vector<Value> edges{7, 7, 1, 7, 8, -2, 7, 9, 3, 8, 9, 0, 8, 7, 2, 9, 8, 1, 9, 9, -1};
  const std::vector<Range> accepting{{8, 9}};
  for (const std::size_t n : {2, 3, 4, 5}) {
    verify({.name = "cost automaton " + std::to_string(n),
            .arguments = repeated(n, integer({0, 3}), {integer({-4, 6})}),
            .post =
                [=](Poster p, const Arguments& x) {
                  post_cost_automaton(p, x.shifted(0, n), edges, labels, 7, accepting,
                                      offset(x[n], 1));
                },
            .holds =
                [=](Values v) {
                  return model::CostAutomaton::holds(v.first(n), edges, labels, 7, accepting,
                                                     v[n] + 1);
                },
            .finds_auxiliaries = true,
            .is_reifiable = false});
  }
}

}  // namespace

}  // namespace facet::harness
