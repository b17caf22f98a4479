#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "solver/search/unbounded/pieces.hpp"
#include "solver/support/disjoint_sets.hpp"

namespace facet::unbounded {

/// Groups the open variables that count and that pieces tie together.
DisjointSets components_of(std::size_t variable_count, const std::vector<Piece>& pieces,
                           auto&& counts) {
  DisjointSets components(variable_count);
  for (const Piece& piece : pieces) {
    std::optional<std::uint32_t> first;
    for (const std::uint32_t x : piece.open) {
      if (!counts(x)) continue;
      if (!first) first = x;
      components.join(*first, x);
    }
  }
  return components;
}

}  // namespace facet::unbounded
