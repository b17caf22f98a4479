#include "solver/lp/tableau.hpp"

#include <algorithm>

#include "solver/lp/scaling.hpp"
#include "solver/lp/whole_weights.hpp"

namespace facet::lp {
namespace {

/// The simplex takes a larger bound as none.
constexpr double largest_bound = 1e13;
/// A strict row keeps the simplex this far inside, in its scaled units.
constexpr double strict_margin = 1e-7;

Value coefficient_in(const Row& row, ColumnIndex column) {
  const auto entry = std::ranges::lower_bound(row.entries, column, {}, &Entry::column);
  return entry != row.entries.end() && entry->column == column ? entry->coefficient : 0;
}

std::optional<RowIndex> longest_equation_on(ColumnIndex column, const Program& program) {
  std::optional<RowIndex> longest;
  for (RowIndex i = 0; i < program.rows.size(); ++i) {
    const Row& row = program.rows[i];
    if (row.is_equation() && coefficient_in(row, column) != 0 &&
        (!longest || row.entries.size() > program.rows[*longest].entries.size()))
      longest = i;
  }
  return longest;
}

}  // namespace

std::optional<RowIndex> sole_row_of_objective(const Program& program) {
  if (!program.objective) return std::nullopt;
  const auto has_objective = [&](const Row& row) {
    return coefficient_in(row, *program.objective) != 0;
  };
  return std::ranges::count_if(program.rows, has_objective) == 1
             ? longest_equation_on(*program.objective, program)
             : std::nullopt;
}

Tableau::Tableau(const Program& program, std::unique_ptr<Simplex> simplex)
    : program_(program),
      simplex_(std::move(simplex)),
      combiner_(program),
      units_(column_units(program)),
      bounds_(units_.size(), {HUGE_VAL, -HUGE_VAL}),
      costs_(units_.size()),
      point_(units_.size()) {
  if (program.objective) load_objective();
}

/// The dual simplex starts far better from costs on many columns than from one on a free column.
void Tableau::load_objective() {
  const ColumnIndex objective = *program_.objective;
  const Real sign = program_.is_maximised ? -1 : 1;
  first_objective_bounds_ = program_.box[objective];
  costs_[objective] = sign * units_[objective];
  if (const std::optional<RowIndex> index = longest_equation_on(objective, program_)) {
    const Row& row = program_.rows[*index];
    const Real weight = -sign / static_cast<Real>(coefficient_in(row, objective));
    for (const auto [column, coefficient] : row.entries)
      costs_[column] = weight * static_cast<Real>(coefficient) * units_[column];
    costs_[objective] = 0;
    cost_constant_ = -weight * static_cast<Real>(row.bound);
    definition_ = {*index, weight};
  }
  Real largest = 0;
  for (const Real cost : costs_) largest = std::max(largest, magnitude(cost));
  // Small costs stay well above the simplex's tolerance.
  cost_scale_ = largest == 0 ? 1 : std::ldexp(1.0L, 6 - std::ilogb(largest));
  for (int j = 0; j < std::ssize(costs_); ++j) {
    costs_[j] *= cost_scale_;
    if (costs_[j] != 0) simplex_->set_cost(j, static_cast<double>(costs_[j]));
  }
}

bool Tableau::bind_objective() {
  if (!program_.objective || std::exchange(is_objective_bound_, true)) return false;
  if (definition_ && std::ranges::count(active_, definition_->row) == 0)
    activate({&definition_->row, 1});
  return true;
}

bool Tableau::drop_objective() {
  bool had_costs = false;
  for (int j = 0; j < std::ssize(costs_); ++j) {
    if (std::exchange(costs_[j], 0) == 0) continue;
    simplex_->set_cost(j, 0);
    had_costs = true;
  }
  // The point then says nothing of the objective's bound.
  cost_constant_ = -1e300;
  definition_.reset();
  return had_costs;
}

Real Tableau::side_of(std::size_t place) const {
  const Row& row = program_.rows[active_[place]];
  return static_cast<Real>(row.bound) * loaded_[place].scale -
         (row.sense == Row::Sense::below ? strict_margin : 0);
}

void Tableau::activate(std::span<const RowIndex> rows) {
  if (rows.empty()) return;
  std::vector<Simplex::Inequality> added;
  for (const RowIndex index : rows) {
    const Row& row = program_.rows[index];
    const double scale = row_scale(row, units_);
    active_.push_back(index);
    loaded_.push_back({scale});
    const auto side = static_cast<double>(side_of(active_.size() - 1));
    added.push_back({{}, row.is_equation() ? side : -HUGE_VAL, side});
    for (const auto [column, coefficient] : row.entries) {
      added.back().coefficients.push_back(
          {static_cast<int>(column), static_cast<double>(coefficient) * units_[column] * scale});
    }
    entry_count_ += row.entries.size();
  }
  simplex_->add_rows(added);
  result_ = Result::unfinished;
  work_ += 2 * setup_work();
}

std::vector<RowIndex> Tableau::deactivate_slack(std::uint32_t patience) {
  std::vector<int> places;
  std::vector<RowIndex> removed;
  for (std::size_t i = 0; i < active_.size(); ++i) {
    const Row& row = program_.rows[active_[i]];
    if (row.is_lazy && !row.is_equation() && loaded_[i].slack_solves >= patience &&
        simplex_->status(static_cast<int>(units_.size() + i)) == Simplex::Status::basic) {
      places.push_back(static_cast<int>(i));
      removed.push_back(active_[i]);
      entry_count_ -= row.entries.size();
    } else {
      active_[i - places.size()] = active_[i];
      loaded_[i - places.size()] = loaded_[i];
    }
  }
  if (places.empty()) return removed;
  active_.resize(active_.size() - places.size());
  loaded_.resize(active_.size());
  simplex_->remove_rows(places);
  result_ = Result::unfinished;
  work_ += 2 * setup_work();
  return removed;
}

/// Bounds on the objective would hide the costs from the duals.
Tableau::Bounds Tableau::loadable(ColumnIndex column, Interval bounds) const {
  if (column == program_.objective && !is_objective_bound_) {
    bounds = {-infinity, infinity};
    if (!definition_)
      program_.is_maximised ? bounds.max = first_objective_bounds_.max
                            : bounds.min = first_objective_bounds_.min;
  }
  const auto min = static_cast<double>(bounds.min);
  const auto max = static_cast<double>(bounds.max);
  return {min < -largest_bound ? -HUGE_VAL : std::min(min, largest_bound),
          max > largest_bound ? HUGE_VAL : std::max(max, -largest_bound)};
}

void Tableau::load_bounds(ColumnIndex column, Bounds bounds) {
  simplex_->set_bounds(static_cast<int>(column), bounds.min / units_[column],
                       bounds.max / units_[column]);
}

bool Tableau::set_box(const Box& box) {
  bool fits = result_ == Result::optimal;
  for (ColumnIndex j = 0; j < box.size(); ++j) {
    const Bounds bounds = loadable(j, box[j]);
    if (bounds == bounds_[j]) continue;
    const double margin = 1e-9 * (1 + std::abs(point_[j]));
    fits = fits && bounds.min >= bounds_[j].min && bounds.max <= bounds_[j].max &&
           bounds.min <= point_[j] + margin && point_[j] - margin <= bounds.max;
    load_bounds(j, bounds_[j] = bounds);
  }
  work_ += 2 * box.size();
  if (!fits) result_ = Result::unfinished;
  return fits;
}

/// For a change of the rows or the basis. `run` counts what each solve costs.
std::uint64_t Tableau::setup_work() const {
  return 2000 + 10 * (units_.size() + active_.size()) + entry_count_;
}

Tableau::Result Tableau::run(std::uint64_t most_iterations) {
  const Result result = simplex_->solve(most_iterations);
  if (result == Result::broken) return result;
  const std::uint64_t iterations = simplex_->iterations();
  iterations_ += iterations;
  // These weights are fitted to timings. The factors of larger programs fit less well in the cache.
  const auto entry_work = static_cast<std::uint64_t>(350 + 4 * std::sqrt(active_.size()));
  const std::uint64_t pivoting = 300 * iterations + entry_work * simplex_->fill();
  iteration_work_ = (50 * iteration_work_ + pivoting) / (50 + iterations);
  work_ += 2000 + 25 * (units_.size() + active_.size()) + pivoting;
  return result;
}

double Tableau::cost_of(std::span<const double> scaled_values) const {
  Real total = 0;
  for (std::size_t j = 0; j < costs_.size(); ++j) total += costs_[j] * scaled_values[j];
  return static_cast<double>(total / cost_scale_ + cost_constant_);
}

Tableau::Result Tableau::solve(std::uint64_t most_iterations) {
  result_ = run(most_iterations);
  if (result_ != Result::optimal) return result_;
  const std::span<const double> values = simplex_->values();
  for (std::size_t j = 0; j < point_.size(); ++j) point_[j] = values[j] * units_[j];
  if (!std::ranges::all_of(point_, [](double x) { return std::abs(x) < 1e100; }))
    return result_ = Result::unfinished;
  cost_ = cost_of(values);
  if (definition_) point_[*program_.objective] = program_.is_maximised ? -cost_ : cost_;
  for (std::size_t i = 0; i < loaded_.size(); ++i) {
    const bool is_slack =
        simplex_->status(static_cast<int>(point_.size() + i)) == Simplex::Status::basic;
    loaded_[i].slack_solves = is_slack ? loaded_[i].slack_solves + 1 : 0;
  }
  return result_;
}

std::vector<Multiplier> Tableau::weights_for(const std::vector<Real>& scaled) const {
  Real largest = 0;
  for (const Real weight : scaled) largest = std::max(largest, magnitude(weight));
  std::vector<Multiplier> multipliers;
  for (std::size_t i = 0; i < scaled.size(); ++i) {
    // Noise would leave terms that nothing cancels.
    if (magnitude(scaled[i]) > 1e-14 * largest)
      multipliers.push_back({active_[i], scaled[i] * loaded_[i].scale});
  }
  return multipliers;
}

Proof Tableau::proof(const Box& box, bool is_refined) {
  const std::vector<double> rough = simplex_->duals();
  std::vector<Real> duals(rough.begin(), rough.end());
  if (is_refined && result_ == Result::optimal) refine_duals(duals);
  const bool is_ray = result_ == Result::infeasible;
  for (Real& dual : duals) dual = is_ray ? -dual : -dual / cost_scale_;
  std::vector<Multiplier> multipliers = weights_for(duals);
  if (is_refined && is_ray) make_whole(multipliers);
  if (definition_ && !is_ray) multipliers.push_back(*definition_);
  work_ += 6 * duals.size() + 8 * box.size();
  return {combiner_.inequality(multipliers), program_, box};
}

std::vector<std::optional<ColumnIndex>> Tableau::basic_columns() const {
  std::vector<std::optional<ColumnIndex>> columns;
  for (const int variable : simplex_->basic_variables()) {
    columns.push_back(variable < std::ssize(point_) ? std::optional<ColumnIndex>(variable)
                                                    : std::nullopt);
  }
  return columns;
}

std::vector<Multiplier> Tableau::tableau_row(std::size_t place) {
  std::vector<double> row(active_.size());
  row[place] = 1;
  simplex_->solve_with_basis(row, true);
  work_ += 20 * row.size();
  return weights_for({row.begin(), row.end()});
}

double Tableau::probe(ColumnIndex column, Interval bounds, std::uint64_t most_iterations) {
  if (basis_before_probing_) {
    simplex_->restore(*basis_before_probing_);
    work_ += setup_work();
  } else {
    basis_before_probing_ = simplex_->basis();
  }
  load_bounds(column, loadable(column, bounds));
  const Result result = run(most_iterations);
  if (result == Result::broken) return cost_;
  const double cost = result == Result::infeasible ? HUGE_VAL : cost_of(simplex_->values());
  load_bounds(column, bounds_[column]);
  return std::isnan(cost) ? cost_ : cost;
}

void Tableau::end_probing() {
  if (!basis_before_probing_) return;
  simplex_->restore(*std::exchange(basis_before_probing_, std::nullopt));
  result_ = Result::unfinished;
}

}  // namespace facet::lp
