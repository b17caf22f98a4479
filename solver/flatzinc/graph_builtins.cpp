#include "solver/flatzinc/builtin.hpp"
#include "solver/propagator/global/circuit.hpp"

namespace facet::flatzinc {

std::span<const Builtin> graph_builtins() {
  // clang-format off
  static const Builtin table[] = {
    {"facet_circuit",    [](Poster p, Shifteds x, Bounded i) { post_circuit(p, x, i.value); }},
    {"facet_subcircuit", [](Poster p, Shifteds x, Bounded i) { post_subcircuit(p, x, i.value); }},
  };
  // clang-format on
  return table;
}

}  // namespace facet::flatzinc
