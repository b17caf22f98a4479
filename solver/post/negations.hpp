#pragma once

#include "solver/model/model.hpp"
#include "solver/support/parameters.hpp"

namespace facet::post {

/// Turns a Model of one plain constraint into one that holds wherever that constraint does not. It
/// may add variables. False if the kind has no cheap negation. The arguments must be valid.
bool negate(Model& model, const Parameters& parameters);

}  // namespace facet::post
