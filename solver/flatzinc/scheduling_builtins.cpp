#include "solver/flatzinc/builtin.hpp"

namespace facet::flatzinc {

std::span<const Builtin> scheduling_builtins() { return {}; }

}  // namespace facet::flatzinc
