#pragma once

#include <functional>

#include "tests/random_models/model.hpp"

namespace facet::random_models {

/// Drops annotations, constraints, values and unknowns, one at a time, while the model still fails.
Model shrink(Model model, const std::function<bool(const Model&)>& fails);

}  // namespace facet::random_models
