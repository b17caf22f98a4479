#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <string>

namespace facet::test {

/// FACET_TEST_SEEDS, by which the random tests are made longer or shorter.
inline double effort() {
  const char* const factor = std::getenv("FACET_TEST_SEEDS");
  return factor == nullptr ? 1 : std::stod(factor);
}

inline std::uint64_t with_effort(std::uint64_t usual) {
  return std::max<std::uint64_t>(1,
                                 static_cast<std::uint64_t>(effort() * static_cast<double>(usual)));
}

}  // namespace facet::test
