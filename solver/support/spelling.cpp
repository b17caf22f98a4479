#include "solver/support/spelling.hpp"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace facet {
namespace {

/// Levenshtein's distance.
std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), std::size_t{0});
  for (const char letter : from) {
    std::size_t diagonal = row[0]++;
    for (std::size_t i = 1; i < row.size(); ++i) {
      const std::size_t replaced = diagonal + (letter == to[i - 1] ? 0 : 1);
      diagonal = std::exchange(row[i], std::min({replaced, row[i] + 1, row[i - 1] + 1}));
    }
  }
  return row.back();
}

}  // namespace

/// A name is near if at most a third of it must change. Of two as near, it takes the one that
/// starts more alike.
std::string advice_on_spelling(std::string_view name, std::span<const std::string> known) {
  std::string best;
  std::size_t least = name.size() / 3;
  const auto common_start = [&](std::string_view other) {
    return std::ranges::mismatch(name, other).in1 - name.begin();
  };
  for (const std::string& candidate : known) {
    if (name.size() > candidate.size() + least) continue;
    const std::size_t distance = edit_distance(name, candidate);
    if (distance < least || (distance == least && common_start(candidate) > common_start(best))) {
      least = distance;
      best = candidate;
    }
  }
  return best.empty() ? "" : "; the nearest name is '" + best + "'";
}

}  // namespace facet
