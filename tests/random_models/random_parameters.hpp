#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace facet::random_models {

enum class Models : std::uint8_t { small, open };

/// Settings as NAME=VALUE: none for a quarter of the seeds, and else few or many. Most lie below
/// their defaults, so that code behind a large threshold runs on a small model.
std::vector<std::string> random_parameters(std::uint64_t seed, Models models);

}  // namespace facet::random_models
