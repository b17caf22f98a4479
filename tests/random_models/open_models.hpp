#pragma once

#include <cstdint>
#include <string>

#include "solver/support/number.hpp"

namespace facet::random_models {

/// An optimisation over variables with no declared bounds, whose answer follows from how it is
/// built. It prints only `objective`.
struct OpenModel {
  std::string text;
  bool is_bounded;
  Value optimum;  ///< If it is bounded. Saturated.
  /// Whether the solver must prove that. It may not manage if values come near the end of its
  /// range.
  bool is_provable;
  /// Plain search could repeat its proof under each value of a variable that has no part in it.
  bool needs_learning;
  /// Unless two equal terms of a sum are merged, its parity can make bounds creep.
  bool needs_presolve;
};

OpenModel open_model(std::uint64_t seed);

}  // namespace facet::random_models
