#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "solver/search/unbounded/growth.hpp"

namespace facet::unbounded {

/// Σ factor · growth of a variable + constant is 0, or at most 0.
struct Row {
  std::map<std::uint32_t, mpq_class> factors;
  Growth constant = {};
  bool is_equation = false;

  /// Adds factor · other.
  void add(const mpq_class& factor, const Row& other);
};

/// The growths that a variable can have. An end that is absent is no limit.
struct Room {
  std::optional<Growth> least;
  std::optional<Growth> most;

  bool contains(const Growth& growth) const {
    return !(least && growth < *least) && !(most && *most < growth);
  }
};

/// The room that the rows leave a variable, by Gauss's and Fourier and Motzkin's elimination. None
/// if they have no solution, or if `budget`, which it reduces, runs out.
std::optional<Room> room_for(std::uint32_t variable, std::vector<Row> rows, std::int64_t& budget);

}  // namespace facet::unbounded
