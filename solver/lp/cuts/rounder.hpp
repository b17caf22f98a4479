#pragma once

#include <optional>

#include "solver/lp/cuts/separation.hpp"

namespace facet::lp {

/// Mixed-integer rounding of a sum of rows, in exact arithmetic. Floating point picks the divisor
/// and the bound from which each column is measured. Three families of cuts differ only in their
/// weights. Source: Marchand and Wolsey, "Aggregation and Mixed Integer Rounding to Solve MIPs".
class Rounder {
 public:
  explicit Rounder(Separation& separation);

  /// Each adds a cut if it finds a violated one, and says whether it has.
  bool round(std::span<const Multiplier> multipliers);
  /// Takes weights under which a column's coefficient, or else the number 1, is a good divisor.
  bool round_by(std::span<const Multiplier> multipliers, std::optional<ColumnIndex> column);

  /// By how much the point is inside a row.
  double slack_of(RowIndex row) const { return slacks_[row].distance; }

 private:
  /// coefficient · distance, where that is a slack, or how far a column is from one of its bounds.
  struct Part {
    Wide coefficient;
    double size;  ///< The coefficient, roughly.
    double distance;
    double length;  ///< What a unit of it counts for in the norm of a cut.
    std::uint32_t index;
    bool is_slack, is_whole, is_from_max;
  };

  bool prepare(std::span<const Multiplier> multipliers);
  bool has_bound(ColumnIndex column, bool is_max) const;
  Real origin_of(const Part& part) const;
  void flip(Part& part);
  double efficacy_with(Wide divisor) const;
  bool finish(const std::vector<Wide>& divisors);
  bool add_cut(Wide divisor);
  std::optional<Row> reduced(Wide bound, Wide step);

  Separation& separation_;
  const Program& program_;
  Real reach_ = 1;            ///< A larger bound counts as none.
  std::vector<Part> slacks_;  ///< By row, with no coefficient.

  std::vector<Part> parts_;
  Wide bound_ = 0;
  Real scale_ = 0;
  std::vector<Wide> sums_;  ///< By column, and all zero between cuts.
  std::vector<std::pair<ColumnIndex, Wide>> cut_;
};

}  // namespace facet::lp
