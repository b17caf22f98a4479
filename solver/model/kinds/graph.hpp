#pragma once

#include "solver/model/operands.hpp"

namespace facet::model {

/// The nodes count from `first`. Each is its own successor, or lies on one cycle through all those
/// that are not.
struct Subcircuit {
  Terms successors;
  Value first;
  static bool holds(Values successors, Value first);
};

/// A subcircuit in which no node is its own successor.
struct Circuit {
  Terms successors;
  Value first;
  static bool holds(Values successors, Value first);
};

// In the rest, `ends` has the tail of each edge and then the head of each. The nodes count from 1.

/// The chosen nodes and edges are a subgraph with exactly one component, whatever the edges'
/// direction. Its edges weigh at most `limit`. With no `weights`, each is 0.
struct Connected {
  Values ends;
  Literals nodes, edges;
  Values weights;
  Term limit;
  static bool holds(Values ends, Values nodes, Values edges, Values weights, Value limit);
};

/// The same for a directed subgraph in which `root` reaches every node.
struct Reachable {
  Values ends;
  Literals nodes, edges;
  Values weights;
  Term limit, root;
  static bool holds(Values ends, Values nodes, Values edges, Values weights, Value limit,
                    Value root);
};

/// A directed subgraph in which some node reaches all.
struct Rooted {
  Values ends;
  Literals nodes, edges;
  static bool holds(Values ends, Values nodes, Values edges);
};

/// The chosen edges form no cycle.
struct Acyclic {
  Values ends;
  Literals edges;
  bool is_directed;
  static bool holds(Values ends, Values edges, bool is_directed);
};

}  // namespace facet::model
