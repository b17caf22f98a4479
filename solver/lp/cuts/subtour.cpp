// If a node inside a set and one outside it are both on the tour, some arc leaves the set. The sets
// come from a minimum cut. Source: Stoer and Wagner, "A Simple Min-Cut Algorithm".

#include <algorithm>
#include <numeric>

#include "solver/lp/cuts/separation.hpp"
#include "solver/lp/rows/sum.hpp"

namespace facet::lp {
namespace {

constexpr std::uint32_t most_nodes = 400;

/// Each node has one arc out, so that is: the arcs within the set number at most its size less 1,
/// plus the loops of those two nodes.
void add_subtour(const Tour& tour, std::vector<bool> is_inside, Separation& separation) {
  if (2 * std::ranges::count(is_inside, true) > tour.node_count) is_inside.flip();
  std::vector<Indicator> loops(tour.node_count);
  Sum excess(1 - std::ranges::count(is_inside, true));
  for (const Tour::Arc& arc : tour.arcs) {
    if (arc.from == arc.to) loops[arc.from] = arc.is_taken;
    if (is_inside[arc.from] && is_inside[arc.to]) excess.add(1, arc.is_taken);
  }
  for (const bool side : {true, false}) {
    std::optional<Indicator> least;
    for (std::uint32_t i = 0; i < tour.node_count; ++i) {
      if (is_inside[i] == side &&
          (!least || loops[i].at(separation.point) < least->at(separation.point)))
        least = loops[i];
    }
    excess.add(-1, *least);
  }
  separation.work += 4 * tour.arcs.size();
  separation.cuts.push_back(*excess.as_row(Row::Sense::at_most));
}

void add_subtours(const Tour& tour, Separation& separation) {
  const std::uint32_t n = tour.node_count;
  std::vector<std::vector<double>> weights(n, std::vector<double>(n));
  for (const Tour::Arc& arc : tour.arcs) {
    weights[arc.from][arc.to] += arc.is_taken.at(separation.point);
    weights[arc.to][arc.from] += arc.is_taken.at(separation.point);
  }
  std::vector<std::uint32_t> groups(n);
  std::iota(groups.begin(), groups.end(), 0);
  for (std::vector<std::uint32_t> left = groups; left.size() > 1; left.pop_back()) {
    // Orders the groups so that each is the one most tightly tied to those before it.
    std::vector<double> ties(n);
    for (auto next = left.begin(); next != left.end(); ++next) {
      std::iter_swap(next, std::max_element(next, left.end(),
                                            [&](auto a, auto b) { return ties[a] < ties[b]; }));
      for (auto later = next + 1; later != left.end(); ++later)
        ties[*later] += weights[*next][*later];
    }
    const std::uint32_t last = left.back();
    const std::uint32_t before = left[left.size() - 2];
    std::vector<bool> is_inside(n);
    for (std::uint32_t i = 0; i < n; ++i) {
      is_inside[i] = groups[i] == last;
      if (is_inside[i]) groups[i] = before;
      weights[i][before] = weights[before][i] += weights[last][i];
    }
    if (ties[last] < 1.99) add_subtour(tour, std::move(is_inside), separation);
    separation.work += left.size() * left.size();
  }
}

}  // namespace

void add_subtour_cuts(Separation& separation) {
  for (const Tour& tour : separation.program.tours) {
    if (tour.node_count <= most_nodes) add_subtours(tour, separation);
  }
}

}  // namespace facet::lp
