// Elements. The result lies between the bounds of the entry that is chosen, and equals it.

#include <cmath>

#include "solver/lp/rows/rows.hpp"
#include "solver/model/kinds/element.hpp"

namespace facet::lp {
namespace {

struct Candidate {
  model::Term entry;
  Indicator is_chosen;
};

void add_choice(const std::vector<Candidate>& candidates, model::Term result, Formulation& f) {
  Real least = infinity;
  Real most = -infinity;
  bool are_fixed = true;
  for (const Candidate& candidate : candidates) {
    const Interval range = f.bounds(candidate.entry);
    least = std::min(least, range.min);
    most = std::max(most, range.max);
    are_fixed = are_fixed && range.min == range.max;
  }
  if (!std::isfinite(most - least)) return;
  // Measuring from the least keeps the rows sparse.
  const auto floor = static_cast<Wide>(least);
  const Sum y = f.sum(result) - Sum(floor);
  Sum lows;
  Sum highs;
  for (const auto& [entry, is_chosen] : candidates) {
    const Interval range = f.bounds(entry);
    lows.add(static_cast<Wide>(range.min) - floor, is_chosen);
    highs.add(static_cast<Wide>(range.max) - floor, is_chosen);
    if (range.min == range.max) continue;
    for (const int sign : {1, -1})
      f.add_at_most_zero_if(is_chosen, sign * (f.sum(result) - f.sum(entry)));
  }
  if (are_fixed) return f.add_zero(y - lows);
  f.add_at_most_zero(lows - y);
  f.add_at_most_zero(y - highs);
}

void add_element(const model::Element<model::Term>& element, Formulation& f) {
  if (!f.can_encode(element.index)) return;
  std::vector<Candidate> candidates;
  for (const auto& [index, is_taken] : f.encoding(element.index)) {
    const Wide place = Wide{index} - element.first;
    model::has_index(element.xs, place)
        ? candidates.push_back({element.xs[static_cast<std::size_t>(place)], is_taken})
        : f.add_zero(is_taken);
  }
  add_choice(candidates, element.result, f);
}

/// A hidden column for each cell, whose sums by row and by column are the encodings of the indices.
void add_matrix(const model::MatrixElement<model::Term>& matrix, Formulation& f) {
  if (!f.can_encode(matrix.row) || !f.can_encode(matrix.column)) return;
  const auto size_of = [&](model::Term x) { return f.bounds(x).max - f.bounds(x).min + 1; };
  if (size_of(matrix.row) * size_of(matrix.column) >
      static_cast<Real>(f.parameters().whole("lp.hidden_columns")))
    return;
  const std::vector<Formulation::Choice> rows = f.encoding(matrix.row);
  if (!f.can_encode(matrix.column)) return;
  const std::vector<Formulation::Choice> columns = f.encoding(matrix.column);
  if (!f.can_afford(3 * rows.size() * columns.size())) return;
  std::vector<Candidate> candidates;
  std::vector<Sum> column_sums(columns.size());
  for (const auto& [i, is_row] : rows) {
    Sum row_sum;
    for (std::size_t k = 0; k < columns.size(); ++k) {
      const Value j = columns[k].value;
      if (!matrix.rows.contains(i) || !matrix.columns.contains(j)) continue;
      const Indicator cell = rows.size() == 1      ? columns[k].is_taken
                             : columns.size() == 1 ? is_row
                                                   : f.new_hidden_indicator();
      candidates.push_back(
          {matrix.xs[(i - matrix.rows.min) * matrix.columns.size() + j - matrix.columns.min],
           cell});
      row_sum.add(1, cell);
      column_sums[k].add(1, cell);
    }
    f.add_zero(row_sum - is_row);
  }
  for (std::size_t k = 0; k < columns.size(); ++k) f.add_zero(column_sums[k] - columns[k].is_taken);
  add_choice(candidates, matrix.result, f);
}

}  // namespace

void add_selection_rows(const model::Constraint& constraint, Formulation& f) {
  if (constraint.enforcement != model::Enforcement::always) return;
  if (const auto* k = constraint.as<model::Element<model::Term>>()) add_element(*k, f);
  if (const auto* k = constraint.as<model::MatrixElement<model::Term>>()) add_matrix(*k, f);
}

}  // namespace facet::lp
