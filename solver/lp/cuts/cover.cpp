// Not all of a set of items that overfill a knapsack can be taken, and an item that outweighs h of
// them counts for h. From 5a + 5b + 5c + 10d ≤ 14 comes a + b + c + 2d ≤ 2. Source: Balas, "Facets
// of the Knapsack Polytope".

#include <algorithm>

#include "solver/lp/cuts/knapsack.hpp"
#include "solver/lp/cuts/separation.hpp"
#include "solver/lp/rows/sum.hpp"

namespace facet::lp {
namespace {

using Item = Knapsack::Item;

/// Moves a minimal cover, of items that are nearly taken, to the front and returns its size.
std::size_t choose_cover(Knapsack& knapsack, const Point& point) {
  std::vector<Item>& items = knapsack.items;
  std::ranges::sort(items, {}, [&](const Item& item) {
    return (1 - item.is_taken.at(point)) / static_cast<double>(item.weight);
  });
  Wide excess = -knapsack.capacity;
  std::size_t size = 0;
  while (size < items.size() && excess <= 0) excess += items[size++].weight;
  if (excess <= 0) return 0;
  std::ranges::sort(std::span(items).first(size), std::greater(),
                    [&](const Item& item) { return item.is_taken.at(point); });
  for (std::size_t i = size; i-- > 0;) {
    if (items[i].weight >= excess) continue;
    excess -= items[i].weight;
    std::swap(items[i], items[--size]);
  }
  return size;
}

void add_cover(Knapsack& knapsack, Separation& separation) {
  const std::size_t size = choose_cover(knapsack, separation.point);
  if (size == 0) return;
  const std::span<Item> items = knapsack.items;
  std::ranges::sort(items.first(size), std::greater(), &Item::weight);
  std::vector<Wide> heaviest;
  Sum cut(1 - static_cast<Wide>(size));
  for (const Item& item : items.first(size)) {
    heaviest.push_back(item.weight + (heaviest.empty() ? 0 : heaviest.back()));
    cut.add(1, item.is_taken);
  }
  for (const Item& item : items.subspan(size))
    cut.add(std::ranges::upper_bound(heaviest, item.weight) - heaviest.begin(), item.is_taken);
  if (std::optional<Row> row = cut.as_row(Row::Sense::at_most))
    separation.cuts.push_back(std::move(*row));
}

}  // namespace

void add_cover_cuts(Separation& separation) {
  for (const RowIndex i : separation.tableau.active_rows()) {
    const Row& row = separation.program.rows[i];
    if (row.is_cut) continue;
    separation.work += 100 * row.entries.size();
    for_each_knapsack(row, separation.program,
                      [&](Knapsack& knapsack) { add_cover(knapsack, separation); });
  }
}

}  // namespace facet::lp
