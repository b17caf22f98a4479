// Half the sum of some rows whose coefficients add up even and whose bound adds up odd, rounded
// down. From x + y ≤ 1, y + z ≤ 1 and x + z ≤ 1 comes x + y + z ≤ 1. Elimination modulo 2 finds
// such rows. Source: Koster, Zymolka and Kutschka, "Algorithms to Separate {0, 1/2}-Chvátal-Gomory
// Cuts".

#include <algorithm>
#include <bitset>
#include <cmath>

#include "solver/lp/cuts/rounder.hpp"

namespace facet::lp {
namespace {

constexpr std::size_t most_items = 512;
constexpr std::size_t most_cuts = 50;
using Bits = std::bitset<most_items>;

/// A sum of rows, modulo 2.
struct ParityRow {
  Bits odd_columns;
  Bits sources;
  bool is_bound_odd;
};

class ParitySystem {
 public:
  ParitySystem(const Separation& separation, const Rounder& rounder)
      : program_(separation.program), point_(separation.point), places_(point_.size(), most_items) {
    for (ColumnIndex j = 0; j < point_.size(); ++j) {
      const auto distance = static_cast<double>(magnitude(point_[j] - nearest_bound(j)));
      if (program_.columns[j].is_whole && distance > 1e-6) inner_.emplace_back(distance, j);
    }
    std::ranges::sort(inner_, std::greater());
    inner_.resize(std::min(inner_.size(), most_items));
    for (std::size_t place = 0; place < inner_.size(); ++place)
      places_[inner_[place].second] = place;
    for (const RowIndex i : separation.tableau.active_rows()) {
      if (rounder.slack_of(i) < 0.9) sources_.emplace_back(rounder.slack_of(i), i);
    }
    std::ranges::sort(sources_);
    std::erase_if(sources_,
                  [this](const auto& source) { return !add_row(program_.rows[source.second]); });
  }

  /// The columns furthest from their bounds go first, and the tightest rows are the pivots.
  void eliminate(Separation& separation, Rounder& rounder) {
    const std::size_t limit = separation.cuts.size() + most_cuts;
    std::vector<bool> is_pivot(rows_.size());
    for (std::size_t place = 0; place < inner_.size() && separation.cuts.size() < limit; ++place) {
      std::size_t pivot = 0;
      while (pivot < rows_.size() && (is_pivot[pivot] || !rows_[pivot].odd_columns[place])) ++pivot;
      if (pivot == rows_.size()) continue;
      is_pivot[pivot] = true;
      for (ParityRow& row : rows_) {
        if (&row == &rows_[pivot] || !row.odd_columns[place]) continue;
        row = {row.odd_columns ^ rows_[pivot].odd_columns, row.sources ^ rows_[pivot].sources,
               row.is_bound_odd != rows_[pivot].is_bound_odd};
        separation.work += 30;
        if (row.is_bound_odd && row.odd_columns.count() <= 2 && separation.cuts.size() < limit)
          try_cut(row, rounder);
      }
    }
  }

 private:
  Real nearest_bound(ColumnIndex j) const {
    const Interval bounds = program_.box[j];
    return bounds.max - point_[j] < point_[j] - bounds.min ? bounds.max : bounds.min;
  }

  bool add_row(const Row& row) {
    if (rows_.size() == most_items) return false;
    ParityRow parity{{}, {}, row.bound % 2 != 0};
    bool has_inner = false;
    for (const auto [column, coefficient] : row.entries) {
      if (!program_.columns[column].is_whole || magnitude(coefficient) > 1000) return false;
      has_inner = has_inner || places_[column] < most_items;
      if (coefficient % 2 == 0) continue;
      if (places_[column] < most_items) parity.odd_columns.set(places_[column]);
      parity.is_bound_odd ^= std::fmod(nearest_bound(column), 2) != 0;
    }
    parity.sources.set(rows_.size());
    if (has_inner) rows_.push_back(parity);
    return has_inner;
  }

  void try_cut(const ParityRow& row, Rounder& rounder) const {
    double shortfall = 0;
    std::vector<Multiplier> halves;
    for (std::size_t i = 0; i < inner_.size(); ++i)
      shortfall += row.odd_columns[i] ? inner_[i].first : 0;
    for (std::size_t i = 0; i < sources_.size() && shortfall < 1; ++i) {
      if (!row.sources[i]) continue;
      shortfall += sources_[i].first;
      halves.push_back({sources_[i].second, 0.5});
    }
    if (shortfall < 0.95) rounder.round_by(halves, std::nullopt);
  }

  const Program& program_;
  const Point& point_;
  std::vector<std::pair<double, ColumnIndex>> inner_;  ///< With their distances from a bound.
  std::vector<std::size_t> places_;                    ///< By column, in `inner_`.
  std::vector<std::pair<double, RowIndex>> sources_;   ///< With their slacks.
  std::vector<ParityRow> rows_;
};

}  // namespace

void add_zero_half_cuts(Separation& separation) {
  Rounder rounder(separation);
  ParitySystem(separation, rounder).eliminate(separation, rounder);
}

}  // namespace facet::lp
