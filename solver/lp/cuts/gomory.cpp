// Gomory's mixed-integer cuts: round the tableau's row for a whole column whose value is not whole.
// From x + 0.5 s = 1.5, with whole x and s ≥ 0, comes x ≤ 1.

#include <algorithm>
#include <cmath>

#include "solver/lp/cuts/rounder.hpp"

namespace facet::lp {

void add_gomory_cuts(Separation& separation) {
  constexpr std::size_t most_rows = 50;
  const std::vector<std::optional<ColumnIndex>> basic = separation.tableau.basic_columns();
  std::vector<std::pair<double, std::size_t>> candidates;
  for (std::size_t place = 0; place < basic.size(); ++place) {
    if (!basic[place] || !separation.program.columns[*basic[place]].is_whole) continue;
    const double x = separation.point[*basic[place]];
    const double off_middle = std::abs(x - std::floor(x) - 0.5);
    if (off_middle < 0.49) candidates.emplace_back(off_middle, place);
  }
  std::ranges::sort(candidates);
  candidates.resize(std::min(candidates.size(), most_rows));
  Rounder rounder(separation);
  for (const auto& [off_middle, place] : candidates) {
    rounder.round_by(separation.tableau.tableau_row(place), basic[place]);
  }
}

}  // namespace facet::lp
