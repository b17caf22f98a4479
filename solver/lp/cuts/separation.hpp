#pragma once

#include <optional>
#include <span>
#include <vector>

#include "solver/lp/tableau.hpp"

namespace facet::lp {

/// One look for rows that every wanted solution meets and the tableau's point does not. A cut may
/// use the program's box, but no bound that holds only at a node.
struct Separation {
  const Program& program;
  Tableau& tableau;
  const Point& point;
  std::vector<Row> cuts = {};
  std::uint64_t work = 0;
};

/// The distance by which the point violates the row.
double efficacy_of(const Row& row, const Point& point);

// The families, a file each.
void add_clique_cuts(Separation& separation);
void add_connectivity_cuts(Separation& separation);
void add_cover_cuts(Separation& separation);
void add_cycle_cuts(Separation& separation);
void add_energy_cuts(Separation& separation);
void add_gomory_cuts(Separation& separation);
void add_rounding_cuts(Separation& separation);
void add_subtour_cuts(Separation& separation);
void add_tangent_cuts(Separation& separation);
void add_zero_half_cuts(Separation& separation);

}  // namespace facet::lp
