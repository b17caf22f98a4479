#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "solver/presolve/effort.hpp"
#include "solver/support/grouped.hpp"

namespace facet::presolve {

using Vertex = std::uint32_t;
/// Equal labels stand for exactly the same thing.
using Label = std::uint32_t;
/// The vertices that it moves, ascending, each with its image.
using Permutation = std::vector<std::pair<Vertex, Vertex>>;

/// A directed graph with labels on its vertices and edges.
struct Graph {
  struct Edge {
    Vertex from;
    Vertex to;
    Label label;
  };

  Vertex add_vertex(Label label) {
    labels.push_back(label);
    return static_cast<Vertex>(labels.size() - 1);
  }

  std::vector<Label> labels;
  std::vector<Edge> edges;
};

/// Generators of the graph's automorphisms, or some of them if the effort runs out. It only looks
/// for those that move one of the `wanted` vertices, and tries to fix the earlier of these. Each is
/// checked against the graph. Once it has seen like vertices, it earns `reward`.
std::vector<Permutation> find_automorphisms(const Graph& graph, std::span<const Vertex> wanted,
                                            Effort& effort, std::int64_t reward);

}  // namespace facet::presolve
