#include "solver/flatzinc/builtin.hpp"

namespace facet::flatzinc {

std::span<const Builtin> extensional_builtins() { return {}; }

}  // namespace facet::flatzinc
