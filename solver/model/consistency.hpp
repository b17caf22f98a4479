#pragma once

#include <cstdint>

namespace facet {

/// The strength of propagation that a model asks for.
enum class Consistency : std::uint8_t { any, value, bounds, domain };

}  // namespace facet
