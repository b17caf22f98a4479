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

/// False for all but a share of the calls in a shortened run. The share grows with `weight`.
inline bool is_sampled(double weight = 1) {
  static double credit = 1;
  if ((credit += weight * effort()) < 1) return false;
  credit = 0;
  return true;
}

/// Where the seeds beyond the fixed ones start. CI derives FACET_EXTRA_SEED from the commit.
inline std::uint64_t extra_seed() {
  const char* const text = std::getenv("FACET_EXTRA_SEED");
  return text == nullptr ? 1'000'000 : std::strtoull(text, nullptr, 10);
}

}  // namespace facet::test
