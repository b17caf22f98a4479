#include "solver/flatzinc/builtin.hpp"

namespace facet::flatzinc {

std::span<const Builtin> counting_builtins() { return {}; }

}  // namespace facet::flatzinc
