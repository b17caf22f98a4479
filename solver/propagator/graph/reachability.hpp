#pragma once

#include <memory>
#include <span>
#include <vector>

#include "solver/propagator/graph/subgraph.hpp"
#include "solver/propagator/poster.hpp"

namespace facet {

// In all of these, `ends` has the tail of each edge and then the head of each. The nodes count from
// 1, and a chosen edge needs both its ends. With no `weights`, each is 0. The poster must be plain.

/// The chosen nodes of an undirected graph are one component, whose edges weigh at most `limit`.
void post_connected(Poster poster, std::span<const Value> ends, std::vector<Literal> nodes,
                    std::vector<Literal> edges, std::span<const Value> weights, ShiftedVar limit);
/// In a directed graph, the root is chosen and reaches all the chosen nodes.
void post_reachable(Poster poster, std::span<const Value> ends, std::vector<Literal> nodes,
                    std::vector<Literal> edges, std::span<const Value> weights, ShiftedVar limit,
                    ShiftedVar root);
/// The same for some root, with no weights.
void post_rooted(Poster poster, std::span<const Value> ends, std::vector<Literal> nodes,
                 std::vector<Literal> edges);

/// The redundant part that bounds the weight.
void post_dual_ascent(Store& store, std::shared_ptr<const RootedSubgraph> graph,
                      std::span<const Value> weights, ShiftedVar limit);

}  // namespace facet
