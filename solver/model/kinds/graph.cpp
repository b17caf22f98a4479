#include "solver/model/kinds/graph.hpp"

#include "solver/model/values.hpp"

namespace facet::model {
namespace {

/// Whether the nodes that are not their own successors number at least `fewest`, and form a cycle.
bool is_cycle(Values next, Value first, Value fewest) {
  Value length = 0;
  Value start = 0;
  for (Value i = 0; i < std::ssize(next); ++i) {
    if (!has_index(next, next[i] - first)) return false;
    if (next[i] - first != i && length++ == 0) start = i;
  }
  Value node = start;
  for (Value step = 1; step <= length; ++step) {
    node = next[node] - first;
    if ((node == start) != (step == length)) return false;
  }
  return length >= fewest;
}

}  // namespace

bool Subcircuit::holds(Values successors, Value first) { return is_cycle(successors, first, 0); }

bool Circuit::holds(Values successors, Value first) {
  return is_cycle(successors, first, std::ssize(successors));
}

}  // namespace facet::model
