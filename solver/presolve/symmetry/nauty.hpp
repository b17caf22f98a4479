#pragma once

#include "solver/presolve/symmetry/graph.hpp"

namespace facet::presolve {

/// An undirected graph with coloured vertices, and no edge twice.
struct PlainGraph {
  std::vector<std::uint64_t> colours;
  std::vector<std::pair<Vertex, Vertex>> edges;
};

/// Generators of its automorphisms, as far as half the effort left reaches. Search fixes the
/// earliest vertices first.
std::vector<Permutation> run_nauty(const PlainGraph& graph, Effort& effort);

}  // namespace facet::presolve
