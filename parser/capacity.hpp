#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>

#include "parser/model.hpp"

namespace facet::parser {

/// Handles and slices have 32 bits, which bounds each of a Model's pools.
inline constexpr std::size_t pool_capacity = std::numeric_limits<std::int32_t>::max();

/// Narrows a size or an index in one of the model's pools. Throws InputError if it does not fit.
inline std::uint32_t pool_index(const Model& model, std::size_t index) {
  if (index > pool_capacity) [[unlikely]] {
    throw InputError(model.file_name() + ": the model is too large");
  }
  return static_cast<std::uint32_t>(index);
}

}  // namespace facet::parser
