#include "solver/flatzinc/builtin.hpp"

namespace facet::flatzinc {

std::span<const Builtin> order_builtins() { return {}; }

}  // namespace facet::flatzinc
