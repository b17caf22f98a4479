#include "solver/flatzinc/builtin.hpp"

namespace facet::flatzinc {

std::span<const Builtin> all_different_builtins() { return {}; }

}  // namespace facet::flatzinc
