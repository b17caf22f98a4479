// Mixed-integer rounding of a tight row, with further rows added to cancel the real columns that
// lie far from their bounds. From y₁ + y₂ ≥ 7 and y₁ ≤ 10 b comes 7 b + y₂ ≥ 7.

#include <algorithm>
#include <map>

#include "solver/lp/cuts/rounder.hpp"

namespace facet::lp {
namespace {

constexpr int most_aggregations = 5;
constexpr std::size_t longest_row = 500;

class Aggregator {
 public:
  explicit Aggregator(Separation& separation)
      : separation_(separation),
        program_(separation.program),
        rounder_(separation),
        uses_(program_.columns.size()) {
    for (ColumnIndex j = 0; j < uses_.size(); ++j) {
      const double x = separation.point[j];
      uses_[j].distance =
          static_cast<double>(std::min(x - program_.box[j].min, program_.box[j].max - x));
    }
    for (RowIndex i = 0; i < program_.rows.size(); ++i) note_variable_bound(i);
    for (const RowIndex i : separation.tableau.active_rows()) {
      const Row& row = program_.rows[i];
      if (row.is_cut || row.entries.size() > longest_row || !is_tight(i)) continue;
      tight_rows_.push_back(i);
      for (const Entry entry : row.entries) {
        if (!program_.columns[entry.column].is_whole && uses_[entry.column].bound_row != i)
          uses_[entry.column].rows.push_back(i);
      }
    }
  }

  void start_from_each_row(std::uint64_t budget) {
    const std::uint64_t limit = separation_.work + budget;
    for (const RowIndex i : tight_rows_) {
      if (separation_.work > limit) return;
      aggregate(i, 1);
      if (program_.rows[i].is_equation()) aggregate(i, -1);
    }
  }

 private:
  struct Use {
    double distance = 0;  ///< To its nearest bound, which may be variable.
    std::optional<RowIndex> bound_row = {};
    std::vector<RowIndex> rows = {};
  };

  bool is_binary(ColumnIndex j) const {
    return program_.columns[j].is_whole && program_.box[j].max - program_.box[j].min == 1;
  }

  bool is_tight(RowIndex i) const {
    double largest = 0;
    for (const Entry entry : program_.rows[i].entries)
      largest = std::max(largest, std::abs(static_cast<double>(entry.coefficient)));
    return rounder_.slack_of(i) <= 0.1 * largest;
  }

  /// A row of two columns bounds the one by the other.
  void note_variable_bound(RowIndex i) {
    const std::vector<Entry>& entries = program_.rows[i].entries;
    if (entries.size() != 2) return;
    for (const auto& [own, other] :
         {std::pair(entries[0], entries[1]), std::pair(entries[1], entries[0])}) {
      if (program_.columns[own.column].is_whole ? is_binary(own.column) || !is_binary(other.column)
                                                : !program_.columns[other.column].is_whole)
        continue;
      const double distance = rounder_.slack_of(i) / std::abs(static_cast<double>(own.coefficient));
      if (distance <= uses_[own.column].distance + 1e-9) uses_[own.column] = {distance, i};
    }
  }

  Real coefficient_of(ColumnIndex column, RowIndex i) const {
    return static_cast<Real>(
        std::ranges::lower_bound(program_.rows[i].entries, column, {}, &Entry::column)
            ->coefficient);
  }

  void add_row(RowIndex i, Real weight) {
    weights_.push_back({i, weight});
    for (const auto [column, coefficient] : program_.rows[i].entries)
      sum_[column] += weight * static_cast<Real>(coefficient);
    separation_.work += 40 * program_.rows[i].entries.size();
  }

  bool is_used(RowIndex i) const { return std::ranges::count(weights_, i, &Multiplier::row) > 0; }

  void aggregate(RowIndex first, Real sign) {
    weights_.clear();
    sum_.clear();
    add_row(first, sign);
    for (int added = 0; !rounder_.round(with_variable_bounds()) && added < most_aggregations;
         ++added) {
      std::optional<std::pair<ColumnIndex, RowIndex>> next;
      double farthest = 1e-6;
      for (const auto& [column, coefficient] : sum_) {
        if (uses_[column].distance <= farthest) continue;
        std::optional<RowIndex> shortest;
        for (const RowIndex i : uses_[column].rows) {
          if (!is_used(i) && (!shortest || program_.rows[i].entries.size() <
                                               program_.rows[*shortest].entries.size()))
            shortest = i;
        }
        if (!shortest) continue;
        next = {column, *shortest};
        farthest = uses_[column].distance;
      }
      if (!next) return;
      add_row(next->second, -sum_[next->first] / coefficient_of(next->first, next->second));
      sum_.erase(next->first);
    }
  }

  std::vector<Multiplier> with_variable_bounds() const {
    std::vector<Multiplier> weights = weights_;
    for (const auto& [column, coefficient] : sum_) {
      const std::optional<RowIndex> i = uses_[column].bound_row;
      if (i && !is_used(*i)) weights.push_back({*i, -coefficient / coefficient_of(column, *i)});
    }
    return weights;
  }

  Separation& separation_;
  const Program& program_;
  Rounder rounder_;
  std::vector<Use> uses_;
  std::vector<RowIndex> tight_rows_;
  std::vector<Multiplier> weights_;
  std::map<ColumnIndex, Real> sum_;
};

}  // namespace

void add_rounding_cuts(Separation& separation) {
  constexpr std::uint64_t budget = 20'000'000;
  Aggregator(separation).start_from_each_row(budget);
}

}  // namespace facet::lp
