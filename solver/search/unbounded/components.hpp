#pragma once

#include <cstdint>
#include <numeric>
#include <optional>
#include <vector>

#include "solver/search/unbounded/pieces.hpp"

namespace facet::unbounded {

/// Groups the open variables that count and that pieces tie together, by union-find.
class Components {
 public:
  Components(std::size_t variable_count, const std::vector<Piece>& pieces, auto&& counts)
      : parents_(variable_count) {
    std::iota(parents_.begin(), parents_.end(), 0);
    for (const Piece& piece : pieces) {
      std::optional<std::uint32_t> root;
      for (const std::uint32_t x : piece.open) {
        if (!counts(x)) continue;
        if (!root) root = of(x);
        parents_[of(x)] = *root;
      }
    }
  }

  /// The member that stands for the group.
  std::uint32_t of(std::uint32_t x) {
    while (parents_[x] != x) x = parents_[x] = parents_[parents_[x]];
    return x;
  }

 private:
  std::vector<std::uint32_t> parents_;
};

}  // namespace facet::unbounded
