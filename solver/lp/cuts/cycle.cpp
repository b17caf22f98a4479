// An acyclic subgraph lacks some arc of each cycle. With 1 − x as the length of an arc, a cycle
// shorter than 1 breaks that.

#include <functional>
#include <queue>
#include <vector>

#include "solver/lp/cuts/separation.hpp"
#include "solver/lp/rows/sum.hpp"

namespace facet::lp {
namespace {

using ArcsByNode = std::vector<std::vector<const Tour::Arc*>>;

/// Looks for the shortest cycle whose lowest node is `start`.
void add_cycle(const ArcsByNode& leaving, std::uint32_t start, Separation& separation) {
  std::vector<double> distances(leaving.size(), 0.99);
  std::vector<const Tour::Arc*> last_arcs(leaving.size());
  using Entry = std::pair<double, std::uint32_t>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  for (queue.emplace(0, start); !queue.empty();) {
    const auto [distance, v] = queue.top();
    queue.pop();
    if (distance > distances[v]) continue;
    separation.work += 4 * leaving[v].size();
    for (const Tour::Arc* arc : leaving[v]) {
      const double length = distance + std::max(1e-6, 1 - arc->is_taken.at(separation.point));
      if (arc->to < start || length >= distances[arc->to]) continue;
      distances[arc->to] = length;
      last_arcs[arc->to] = arc;
      if (arc->to != start) queue.emplace(length, arc->to);
    }
  }
  if (last_arcs[start] == nullptr) return;
  Sum excess(1);
  std::uint32_t v = start;
  do {
    excess.add(-1, !last_arcs[v]->is_taken);
    v = last_arcs[v]->from;
  } while (v != start);
  Row cut = *excess.as_row(Row::Sense::at_most);
  if (!cut.entries.empty()) separation.cuts.push_back(std::move(cut));
}

}  // namespace

void add_cycle_cuts(Separation& separation) {
  for (const Network& network : separation.program.acyclic_networks) {
    ArcsByNode leaving(network.nodes.size());
    for (const Tour::Arc& arc : network.arcs) leaving[arc.from].push_back(&arc);
    for (std::uint32_t start = 0; start < leaving.size(); ++start)
      add_cycle(leaving, start, separation);
  }
}

}  // namespace facet::lp
