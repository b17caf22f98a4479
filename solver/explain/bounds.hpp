#pragma once

#include "solver/explain/conflict.hpp"

namespace facet::explain {

/// The parts of a variable's declared domain that a conflict rests on.
struct BlamedDomain {
  model::VariableIndex variable;
  bool has_min = false;
  bool has_max = false;
  bool has_holes = false;
};

/// For a Model with no solution and no objective. It widens the domains of its integers and floats,
/// and shrinks the conflict of the constraints that narrow them again. The domain of a helper
/// mostly follows from others, so those are the first to be cleared, and are never given. The
/// result is in the order of the variables, and empty if the effort has cleared nothing.
std::vector<BlamedDomain> blame_domains(Model model, const std::vector<bool>& is_helper,
                                        const SearchOptions& options, Effort effort,
                                        const std::atomic<bool>& stop);

}  // namespace facet::explain
