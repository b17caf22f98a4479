// A decision diagram as the model gives it, turned into layers and letters. Domain consistent.

#include "solver/propagator/extensional/mdd.hpp"

#include <algorithm>
#include <utility>

#include "solver/propagator/extensional/letters.hpp"
#include "solver/propagator/extensional/paths.hpp"

namespace facet {

void post_mdd(Poster poster, const std::vector<ShiftedVar>& xs, std::span<const Value> levels,
              std::span<const Value> from, std::span<const std::vector<Range>> labels,
              std::span<const Value> to) {
  require_equal_lengths(from.size(), labels.size());
  require_equal_lengths(from.size(), to.size());
  if (levels.empty() || levels.front() != 1) throw ArgumentError("the root must be at level 1");

  // By node: its layer, and its number within that.
  std::vector<std::pair<std::size_t, std::uint32_t>> places{{xs.size(), 0}};
  std::vector<std::uint32_t> widths(xs.size() + 1);
  widths.back() = 1;
  for (const Value level : levels) {
    if (level < 1 || level > std::ssize(xs) + 1)
      throw ArgumentError("a node's level has no variable");
    places.emplace_back(level - 1, widths[level - 1]++);
  }

  std::vector<std::vector<LabelledArc>> arcs(xs.size());
  for (std::size_t e = 0; e < from.size(); ++e) {
    if (from[e] < 1 || to[e] < 0 || std::max(from[e], to[e]) > std::ssize(levels)) {
      throw ArgumentError("an edge names a node that does not exist");
    }
    const auto [layer, source] = places[from[e]];
    const auto [next_layer, target] = places[to[e]];
    if (next_layer != layer + 1) throw ArgumentError("an edge does not lead to the next level");
    for (const Range run : labels[e]) {
      const Range values = overlap(run, {xs[layer].min(), xs[layer].max()});
      if (!values.empty()) arcs[layer].push_back({{source, target}, values});
    }
  }

  Diagram diagram(widths.front(), places[1].second);
  for (std::size_t i = 0; i < xs.size(); ++i) {
    diagram.add_layer(xs[i], letters_of(arcs[i]), widths[i + 1]);
  }
  std::vector<bool> is_accepting(widths.back());
  is_accepting.front() = true;
  post_path(poster, std::move(diagram), is_accepting);
}

}  // namespace facet
