#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>

#include "parser/model.hpp"

namespace facet::parser {

// The stated limits of docs/input.md.

/// Annotations are read recursively, so their depth must not exhaust the stack.
inline constexpr std::size_t deepest_nesting = 4000;
inline constexpr std::int64_t longest_array = 500'000'000;
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
// One short line can declare them all, which a fuzzer would take for a hang.
inline constexpr std::size_t most_variables = 1000;
#else
inline constexpr std::size_t most_variables = 100'000'000;
#endif
inline constexpr std::size_t most_constraints = 500'000'000;

/// Handles and slices have 32 bits, which bounds each of a Model's pools.
inline constexpr std::size_t pool_capacity = std::numeric_limits<std::int32_t>::max();

/// Narrows a size or an index in one of the model's pools. Throws InputError if it does not fit.
inline std::uint32_t pool_index(const Model& model, std::size_t index) {
  if (index > pool_capacity) [[unlikely]] {
    throw InputError(model.file_name() + ": the model is too large: it may hold " +
                     std::to_string(pool_capacity) + " values, and as many bytes of names");
  }
  return static_cast<std::uint32_t>(index);
}

}  // namespace facet::parser
