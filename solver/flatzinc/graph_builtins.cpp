#include "solver/flatzinc/builtin.hpp"

namespace facet::flatzinc {

std::span<const Builtin> graph_builtins() { return {}; }

}  // namespace facet::flatzinc
