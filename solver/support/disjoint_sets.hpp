#pragma once

#include <cstdint>
#include <numeric>
#include <vector>

namespace facet {

/// Union-find over the numbers below `count`.
class DisjointSets {
 public:
  explicit DisjointSets(std::size_t count) : parents_(count) {
    std::iota(parents_.begin(), parents_.end(), 0);
  }

  /// The member that stands for the set.
  std::uint32_t of(std::uint32_t x) {
    while (parents_[x] != x) x = parents_[x] = parents_[parents_[x]];
    return x;
  }
  /// What stood for x's set then stands for both.
  void join(std::uint32_t x, std::uint32_t y) {
    const std::uint32_t root = of(x);
    parents_[of(y)] = root;
  }

 private:
  std::vector<std::uint32_t> parents_;
};

}  // namespace facet
