#pragma once

#include <bit>
#include <cstdint>

namespace facet {

/// Takes one more number into a hash. Its high bits are the best.
constexpr std::uint64_t mix(std::uint64_t hash, auto next) {
  return (std::rotl(hash, 27) ^ static_cast<std::uint64_t>(next)) * 0x9e3779b97f4a7c15;
}

}  // namespace facet
