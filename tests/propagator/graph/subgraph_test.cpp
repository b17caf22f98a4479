#include "solver/model/kinds/graph.hpp"
#include "solver/propagator/graph/acyclic.hpp"
#include "solver/propagator/graph/reachability.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

struct Sketch {
  std::size_t node_count;
  std::vector<Value> ends, weights;

  std::size_t edge_count() const { return weights.size(); }
  std::size_t size() const { return node_count + edge_count(); }
};

/// A ring with a chord and a tail, a loop and parallel edges, and a diamond.
const std::array<Sketch, 3> sketches{
    {{5, {1, 2, 3, 4, 1, 3, 2, 3, 4, 1, 3, 5}, {2, 1, 3, 1, 4, 2}},
     {3, {1, 1, 2, 2, 3, 2, 2, 2, 3, 1}, {3, 1, -1, -2, 0}},
     {4, {1, 1, 2, 3, 2, 3, 2, 3, 4, 4, 3, 2}, {1, 4, 3, 1, 1, 1}}}};

/// No two places share one, as the claims need.
Kind own_boolean() { return {"", boolean().draw}; }

std::vector<Literal> literals_of(const Arguments& x, std::size_t first, std::size_t count) {
  std::vector<Literal> literals;
  for (std::size_t i = first; i < first + count; ++i) literals.emplace_back(x.boolean(i));
  return literals;
}

void verify_subgraph(const Sketch& g, bool is_directed, bool is_weighted, const Kind& flag) {
  const std::vector<Value> weights = is_weighted ? g.weights : std::vector<Value>();
  const Kind limit{"", is_weighted ? integer({0, 8}).draw : integer({0, 0}).draw};
  std::vector<Kind> rest{limit};
  if (is_directed) rest.push_back({"", integer({1, static_cast<Value>(g.node_count)}).draw});
  verify({.name = std::string(is_directed ? "reachable " : "connected ") +
                  std::to_string(g.node_count) + (is_weighted ? " with weights" : "") + flag.name,
          .arguments = repeated(g.size(), flag, rest),
          .post =
              [=](Poster p, const Arguments& x) {
                const auto nodes = literals_of(x, 0, g.node_count);
                const auto edges = literals_of(x, g.node_count, g.edge_count());
                const std::vector<ShiftedVar> numbers = x.shifted(g.size(), rest.size());
                is_directed
                    ? post_reachable(p, g.ends, nodes, edges, weights, numbers[0], numbers[1])
                    : post_connected(p, g.ends, nodes, edges, weights, numbers[0]);
              },
          .holds =
              [=](Values v) {
                const Values nodes = v.first(g.node_count);
                const Values edges = v.subspan(g.node_count, g.edge_count());
                return is_directed
                           ? model::Reachable::holds(g.ends, nodes, edges, weights, v[g.size()],
                                                     v.back())
                           : model::Connected::holds(g.ends, nodes, edges, weights, v.back());
              },
          .claim = is_weighted ? Strength::none : Strength::domain,
          .claimed_when =
              [=](std::span<const Range> bounds) {
                return is_directed
                           ? bounds.back().size() == 1
                           : std::ranges::count(bounds.first(g.node_count), Range{1, 1}) > 0;
              },
          .is_reifiable = false});
}

TEST_CASE("rooted subgraphs, with weights and without") {
  for (const Sketch& g : sketches) {
    for (const bool is_directed : {false, true}) {
      verify_subgraph(g, is_directed, false, own_boolean());
      verify_subgraph(g, is_directed, true, own_boolean());
      verify_subgraph(g, is_directed, true, boolean());
    }
  }
}

TEST_CASE("acyclic subgraphs") {
  for (const Sketch& g : sketches) {
    for (const bool is_directed : {false, true}) {
      verify({.name = (is_directed ? "dag " : "forest ") + std::to_string(g.node_count),
              .arguments = repeated(g.edge_count(), boolean()),
              .post =
                  [=](Poster p, const Arguments& x) {
                    post_acyclic(p, g.ends, literals_of(x, 0, g.edge_count()), is_directed);
                  },
              .holds = [=](Values v) { return model::Acyclic::holds(g.ends, v, is_directed); },
              .claim = Strength::domain,
              .is_reifiable = false});
    }
  }
}

TEST_CASE("dual ascent gives the weight of a lightest spanning tree and of a shortest path") {
  const Sketch& g = sketches[0];
  for (const auto& [required, least] : {std::pair{"11111", 6}, {"01001", 3}, {"00011", 5}}) {
    Store store;
    std::vector<Literal> nodes;
    std::vector<Literal> edges;
    for (const char flag : std::string_view(required))
      nodes.emplace_back(BoolVar(store.new_variable(Range{flag - '0', 1})));
    while (edges.size() < g.edge_count())
      edges.emplace_back(BoolVar(store.new_variable(Range{0, 1})));
    const IntVar limit(store.new_variable(Range{0, 99}));
    post_connected(Poster(store), g.ends, nodes, edges, g.weights, offset(limit, 0));
    REQUIRE(store.propagate() == Outcome::fixpoint);
    CHECK(limit.min() == least);
  }
}

}  // namespace

}  // namespace facet::harness
