#pragma once

#include <cstdint>

#include "tests/random_models/dice.hpp"
#include "tests/random_models/model.hpp"

namespace facet::random_models {

/// A mix of any builtins, small enough for brute force.
Model small_model(std::uint64_t seed);
/// A classic problem that takes thousands of conflicts. Every unknown is shown.
Model large_model(std::uint64_t seed);

/// Gives the model random search annotations, or none.
void annotate(Model& model, Dice& dice);
/// An `int_search` over `terms` with any heuristics.
std::string integer_search(const Terms& terms, Dice& dice);

}  // namespace facet::random_models
