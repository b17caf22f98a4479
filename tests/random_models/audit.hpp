#pragma once

#include <cstdint>
#include <string>

#include "solver/search/options.hpp"
#include "tests/random_models/model.hpp"

namespace facet::random_models {

/// Makes random decisions, and describes the first reason that a solution contradicts. Empty if
/// there is none. Search alone would read few reasons, and a wrong one seldom costs it a solution.
std::string audit_reasons(Model model, SearchOptions options);

}  // namespace facet::random_models
