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

}  // namespace facet::model
