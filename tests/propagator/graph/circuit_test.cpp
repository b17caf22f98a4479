#include "solver/propagator/graph/circuit.hpp"

#include <algorithm>

#include "solver/model/kinds/graph.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

/// A ring and a few random arcs: sparse enough for the rules on connectivity to apply.
std::vector<Kind> sparse_graph(Value size, bool has_loops) {
  std::vector<Kind> nodes;
  for (Value i = 0; i < size; ++i) {
    nodes.push_back(
        {"", [=](Random& random) {
           std::vector<Value> targets{(i + 1) % size, random.within({0, size - 1})};
           targets.push_back(has_loops && random.one_in(2) ? i : random.within({0, size - 1}));
           return integer_of(targets);
         }});
  }
  return nodes;
}

void verify_tour(bool is_whole, const std::vector<Kind>& nodes, Value first,
                 Consistency annotation = Consistency::any) {
  verify({.name = (is_whole ? "circuit of " : "subcircuit of ") + std::to_string(nodes.size()) +
                  " from " + std::to_string(first),
          .arguments = nodes,
          .post =
              [=](Poster p, const Arguments& x) {
                (is_whole ? post_circuit : post_subcircuit)(p, x.shifted(0, nodes.size(), first),
                                                            first);
              },
          .holds =
              [=](Values v) {
                return (is_whole ? model::Circuit::holds : model::Subcircuit::holds)(v, 0);
              },
          .claim = Strength::forward_checking,
          .annotation = annotation,
          .is_reifiable = false});
}

TEST_CASE("circuit and subcircuit") {
  for (const bool is_whole : {true, false}) {
    verify_tour(is_whole, repeated(2, unbounded()), 1);
    verify_tour(is_whole, repeated(3, integer({-1, 3})), -2);
    verify_tour(is_whole, sparse_graph(5, !is_whole), 0, Consistency::value);
    verify_tour(is_whole, sparse_graph(6, !is_whole), 1, Consistency::domain);
    for (Value size = 5; size <= 8; ++size) verify_tour(is_whole, sparse_graph(size, !is_whole), 3);
  }
  verify_tour(false, {integer({-1, 1})}, 1);
}

}  // namespace
}  // namespace facet::harness
