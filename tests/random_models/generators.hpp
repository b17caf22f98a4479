#pragma once

#include <cstdint>

#include "tests/random_models/dice.hpp"
#include "tests/random_models/model.hpp"

namespace facet::random_models {

/// A mix of any builtins, small enough for brute force. Some have values near the limits.
Model small_model(std::uint64_t seed);
/// The same, with most constraints on sets.
Model set_model(std::uint64_t seed);
/// As small, and made of what the rules of presolve look for.
Model planted_model(std::uint64_t seed);

/// A classic problem that takes thousands of conflicts. Every unknown is shown.
Model large_model(std::uint64_t seed);

/// Redraws the constant arguments of a global that not just any constants would suit.
void shape_constants(Constraint& call, const Model& model, Dice& dice);

// The helper variables that flattening makes. Each adds one unknown and its defining constraint.
/// An alias, offset, negation or multiple of an integer or Boolean.
Term add_image(Model& model, Term x, Dice& dice);
/// A hidden Boolean that is, or implies, a comparison of an integer with a constant.
Term add_condition(Model& model, Term x, Dice& dice);

/// Gives the model random search annotations, or none.
void annotate(Model& model, Dice& dice);
/// An `int_search` over `terms` with any standard heuristics.
std::string integer_search(const Terms& terms, Dice& dice);

}  // namespace facet::random_models
