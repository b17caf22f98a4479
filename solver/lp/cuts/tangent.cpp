// A square lies above its tangents: x² ≥ 2 t x - t² for any t. On integers it also lies above each
// chord between neighbours.

#include <cmath>

#include "solver/lp/cuts/separation.hpp"
#include "solver/lp/rows/sum.hpp"

namespace facet::lp {

void add_tangent_cuts(Separation& separation) {
  for (const auto [root, square] : separation.program.squares) {
    const double x = separation.point[root];
    if (std::abs(x) > 0x1p28 || separation.point[square] > x * x - 1e-8 * std::max(1.0, x * x))
      continue;
    const bool is_whole = separation.program.columns[root].is_whole;
    const Wide unit = is_whole ? 1 : Wide{1} << (28 - std::max(0, std::ilogb(x)));
    const auto low = static_cast<Wide>(std::floor(x * static_cast<double>(unit)));
    const Wide high = is_whole ? low + 1 : low;
    const Sum excess = Sum(-low * high).add((low + high) * unit, root).add(-unit * unit, square);
    if (std::optional<Row> row = excess.as_row(Row::Sense::at_most))
      separation.cuts.push_back(std::move(*row));
  }
}

}  // namespace facet::lp
