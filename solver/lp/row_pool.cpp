#include "solver/lp/row_pool.hpp"

#include <algorithm>
#include <cmath>

#include "solver/lp/cuts/separation.hpp"

namespace facet::lp {
namespace {

double norm_of(const Row& row) {
  double sum = 0;
  for (const Entry entry : row.entries)
    sum += static_cast<double>(entry.coefficient) * static_cast<double>(entry.coefficient);
  return std::sqrt(sum);
}

/// Of the angle between them, where the first is given by column and has length 1.
double cosine(const Point& direction, const Row& row, double norm) {
  return row.activity(direction) / norm;
}

}  // namespace

double efficacy_of(const Row& row, const Point& point) {
  const double violation = row.activity(point) - static_cast<double>(row.bound);
  return violation <= 0 || row.entries.empty() ? 0 : violation / norm_of(row);
}

RowPool::RowPool(Program& program, Tableau& tableau, const Parameters& parameters)
    : program_(program),
      tableau_(tableau),
      parameters_(parameters),
      first_cut_(program.rows.size()) {
  const std::optional<RowIndex> definition = sole_row_of_objective(program);
  const bool are_many = program.rows.size() > parameters.count("lp.eager_rows");
  std::vector<RowIndex> eager;
  for (RowIndex i = 0; i < program.rows.size(); ++i) {
    Row& row = program.rows[i];
    // A point on the bound of a strict row would not seem to violate it.
    row.is_lazy = row.sense == Row::Sense::at_most && (row.is_lazy || are_many);
    if (i != definition) row.is_lazy ? waiting_.push_back({i}) : eager.push_back(i);
  }
  tableau.activate(eager);
}

bool RowPool::activate_violated() {
  std::vector<std::pair<double, std::size_t>> violated;
  for (std::size_t place = 0; place < waiting_.size(); ++place) {
    const Row& row = program_.rows[waiting_[place].row];
    // A cut that is barely violated is not worth its place, but the vertex must meet the others.
    const double efficacy = efficacy_of(row, tableau_.point());
    if (efficacy > (waiting_[place].row < first_cut_ ? 1e-9 : 1e-3))
      violated.emplace_back(-efficacy, place);
    ++waiting_[place].idle_scans;
    work_ += 2 + row.entries.size() / 2;
  }
  std::ranges::sort(violated);
  violated.resize(std::min(
      violated.size(), parameters_.count("lp.rows_at_once") + tableau_.active_rows().size() / 4));
  std::vector<RowIndex> rows;
  constexpr auto gone = ~RowIndex{0};
  for (const auto& [efficacy, place] : violated)
    rows.push_back(std::exchange(waiting_[place].row, gone));
  std::erase_if(waiting_, [&](Waiting waiting) {
    const bool is_stale = waiting.row != gone && waiting.row >= first_cut_ &&
                          waiting.idle_scans > parameters_.count("lp.cut_patience");
    if (is_stale) program_.rows[waiting.row] = {};
    return is_stale || waiting.row == gone;
  });
  tableau_.activate(rows);
  return !rows.empty();
}

bool RowPool::activate_all() {
  std::vector<RowIndex> rows;
  for (const Waiting waiting : std::exchange(waiting_, {})) rows.push_back(waiting.row);
  tableau_.activate(rows);
  return !rows.empty();
}

bool RowPool::add_cuts(std::vector<Row> cuts, double least_efficacy, double most_parallel) {
  const std::size_t longest = parameters_.count("lp.longest_cut");
  std::vector<std::pair<double, std::size_t>> ranked;
  for (std::size_t i = 0; i < cuts.size(); ++i) {
    const double efficacy = efficacy_of(cuts[i], tableau_.point());
    // Of two that cut as deep, the sparser is cheaper for ever after.
    if (efficacy > least_efficacy && cuts[i].entries.size() <= longest) {
      ranked.emplace_back(-efficacy / (1 + static_cast<double>(cuts[i].entries.size()) / 100), i);
    }
  }
  std::ranges::sort(ranked);
  std::vector<RowIndex> chosen;
  std::vector<double> norms;
  Point direction(program_.columns.size());
  for (const auto& [score, i] : ranked) {
    if (chosen.size() >= parameters_.count("lp.rows_at_once")) break;
    Row& cut = cuts[i];
    const double norm = norm_of(cut);
    for (const auto [column, coefficient] : cut.entries)
      direction[column] = static_cast<double>(coefficient) / norm;
    bool is_new = true;
    for (std::size_t k = 0; k < chosen.size() && is_new; ++k) {
      is_new = cosine(direction, program_.rows[chosen[k]], norms[k]) <= most_parallel;
      work_ += program_.rows[chosen[k]].entries.size();
    }
    for (const Entry entry : cut.entries) direction[entry.column] = 0;
    if (!is_new) continue;
    cut.is_lazy = cut.is_cut = true;
    chosen.push_back(static_cast<RowIndex>(program_.rows.size()));
    norms.push_back(norm);
    program_.rows.push_back(std::move(cut));
  }
  tableau_.activate(chosen);
  return !chosen.empty();
}

void RowPool::retire_slack(std::uint32_t patience) {
  for (const RowIndex row : tableau_.deactivate_slack(patience)) waiting_.push_back({row});
}

}  // namespace facet::lp
