// At most one of some items can be taken, if each two overfill some row. From x + y ≤ 1, y + z ≤ 1
// and x + z ≤ 1 comes x + y + z ≤ 1. The cliques are grown greedily among the fractional columns.

#include <algorithm>
#include <bitset>
#include <unordered_set>

#include "solver/lp/cuts/knapsack.hpp"
#include "solver/lp/cuts/separation.hpp"
#include "solver/lp/rows/sum.hpp"

namespace facet::lp {
namespace {

constexpr std::size_t most_vertices = 1024;
using Vertices = std::bitset<most_vertices>;

class ConflictGraph {
 public:
  explicit ConflictGraph(const Separation& separation)
      : point_(separation.point), places_(2 * point_.size(), most_vertices) {
    for (ColumnIndex j = 0; j < point_.size(); ++j) {
      if (separation.program.columns[j].is_whole && point_[j] > 1e-3 && point_[j] < 1 - 1e-3)
        vertices_.insert(vertices_.end(), {{j, 1, 0}, {j, -1, 1}});
    }
    std::ranges::stable_sort(vertices_, std::greater(),
                             [&](Indicator item) { return item.at(point_); });
    vertices_.resize(std::min(vertices_.size(), most_vertices));
    for (std::size_t i = 0; i < vertices_.size(); ++i) place_of(vertices_[i]) = i;
    neighbours_.resize(vertices_.size());
  }

  void add_conflicts(Knapsack& knapsack) {
    std::vector<Knapsack::Item>& items = knapsack.items;
    std::erase_if(items, [this](const Knapsack::Item& item) {
      return place_of(item.is_taken) == most_vertices;
    });
    std::ranges::sort(items, std::greater(), &Knapsack::Item::weight);
    Vertices too_heavy;
    std::size_t count = 0;
    for (auto item = items.rbegin(); item != items.rend(); ++item) {
      while (count < items.size() && items[count].weight + item->weight > knapsack.capacity)
        too_heavy.set(place_of(items[count++].is_taken));
      neighbours_[place_of(item->is_taken)] |= too_heavy;
    }
  }

  void add_cliques(std::vector<Row>& cuts) const {
    std::unordered_set<Vertices> found;
    for (std::size_t first = 0; first < vertices_.size(); ++first) {
      Vertices members = Vertices().set(first);
      Vertices candidates = neighbours_[first];
      Sum excess = Sum(vertices_[first]) - Sum(1);
      double weight = vertices_[first].at(point_);
      for (std::size_t next = 0; next < vertices_.size(); ++next) {
        if (next == first || !candidates[next]) continue;
        members.set(next);
        candidates &= neighbours_[next];
        excess.add(1, vertices_[next]);
        weight += vertices_[next].at(point_);
      }
      if (weight > 1.01 && found.insert(members).second)
        cuts.push_back(*excess.as_row(Row::Sense::at_most));
    }
  }

 private:
  std::size_t& place_of(Indicator item) { return places_[2 * item.column + item.constant]; }

  const Point& point_;
  std::vector<Indicator> vertices_;  ///< The fullest first.
  std::vector<std::size_t> places_;
  std::vector<Vertices> neighbours_;
};

}  // namespace

void add_clique_cuts(Separation& separation) {
  ConflictGraph graph(separation);
  for (const Row& row : separation.program.rows) {
    if (row.is_cut) continue;
    separation.work += 40 * row.entries.size();
    for_each_knapsack(row, separation.program,
                      [&](Knapsack& knapsack) { graph.add_conflicts(knapsack); });
  }
  graph.add_cliques(separation.cuts);
}

}  // namespace facet::lp
