#pragma once

#include "solver/presolve/symmetry/graph.hpp"
#include "solver/presolve/symmetry/value_classes.hpp"

namespace facet::presolve {

/// A graph whose automorphisms map solutions to solutions of the same cost. Its first vertices are
/// the variables. After them come the values of each class in turn, which must have no ceilings.
Graph graph_of(Workspace& work, std::span<const ValueClasses::Class> classes);

}  // namespace facet::presolve
