#pragma once

#include <cstddef>
#include <vector>

namespace facet::parallel {

/// A process in the binary tree of all, whose root is the first. Messages pass only along its
/// edges.
struct Place {
  std::size_t rank;
  std::size_t size;

  bool is_first() const { return rank == 0; }
  std::size_t parent() const { return (rank - 1) / 2; }
  std::size_t first_child() const { return 2 * rank + 1; }
  std::vector<std::size_t> children() const {
    std::vector<std::size_t> all;
    for (std::size_t child = first_child(); child < size && all.size() < 2; ++child)
      all.push_back(child);
    return all;
  }
  std::vector<std::size_t> neighbours() const {
    std::vector<std::size_t> all = children();
    if (!is_first()) all.push_back(parent());
    return all;
  }
};

}  // namespace facet::parallel
