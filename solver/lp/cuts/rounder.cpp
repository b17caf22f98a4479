#include "solver/lp/cuts/rounder.hpp"

#include <algorithm>
#include <cmath>

namespace facet::lp {
namespace {

constexpr Real largest_reach = 0x1p40;
constexpr double least_efficacy = 1e-4;
constexpr double on_bound = 1e-6;

/// `std::floor` is a library call on a baseline x86-64.
double quick_floor(double x) {
  if (!(std::abs(x) < 0x1p52)) return x;
  const auto truncated = static_cast<double>(static_cast<Value>(x));
  return truncated > x ? truncated - 1 : truncated;
}

/// At most a · x.
Wide floor_of_product(Wide a, Real x) {
  if (x == 0) return 0;
  if (const auto whole = static_cast<Value>(x); static_cast<Real>(whole) == x) return a * whole;
  return static_cast<Wide>(std::floor(nudged_down(static_cast<Real>(a) * x)));
}

/// The rounding function, times divisor - remainder. Its slope is 0 or 1, so no number grows.
Wide rounded_down(Wide a, Wide divisor, Wide remainder) {
  const Wide quotient = floor_div(a, divisor);
  return (divisor - remainder) * quotient + std::max<Wide>(0, a - quotient * divisor - remainder);
}

}  // namespace

Rounder::Rounder(Separation& separation)
    : separation_(separation), program_(separation.program), sums_(program_.columns.size()) {
  for (const Interval bounds : program_.box) {
    for (const Real size : {magnitude(bounds.min), magnitude(bounds.max)}) {
      if (size <= largest_reach) reach_ = std::max(reach_, size);
    }
  }
  for (const Row& row : program_.rows) {
    Part slack{0, 0, 0, 0, static_cast<RowIndex>(slacks_.size()), true, true, false};
    slack.distance = std::max(
        0.0, static_cast<double>(row.bound + row.tolerance) - row.activity(separation.point));
    for (const Entry entry : row.entries) {
      slack.length = std::max(slack.length, std::abs(static_cast<double>(entry.coefficient)));
      slack.is_whole = slack.is_whole && program_.columns[entry.column].is_whole;
    }
    slacks_.push_back(slack);
    separation.work += 2 * row.entries.size();
  }
}

bool Rounder::has_bound(ColumnIndex column, bool is_max) const {
  return magnitude(is_max ? program_.box[column].max : program_.box[column].min) <= reach_;
}

Real Rounder::origin_of(const Part& part) const {
  return part.is_from_max ? program_.box[part.index].max : program_.box[part.index].min;
}

bool Rounder::prepare(std::span<const Multiplier> multipliers) {
  const Combination sum = separation_.tableau.combiner().with_slacks(multipliers, 2 * reach_);
  separation_.work += 60 * sum.terms.size();
  parts_.clear();
  bound_ = sum.bound;
  scale_ = sum.scale;
  for (const auto& [column, coefficient, bulk] : sum.terms) {
    const double x = separation_.point[column];
    const Interval bounds = program_.box[column];
    const bool is_from_max =
        !has_bound(column, false) || (has_bound(column, true) && bounds.max - x < x - bounds.min);
    if (!has_bound(column, is_from_max)) return false;
    const Real origin = is_from_max ? bounds.max : bounds.min;
    bound_ -= floor_of_product(coefficient, origin);
    if (bounds.min == bounds.max) continue;
    const Wide own = is_from_max ? -coefficient : coefficient;
    parts_.push_back({own, static_cast<double>(own), static_cast<double>(magnitude(x - origin)), 1,
                      column, false, program_.columns[column].is_whole, is_from_max});
  }
  for (const auto& [index, factor] : sum.slacks) {
    Part& slack = parts_.emplace_back(slacks_[index]);
    slack.coefficient = factor;
    slack.size = static_cast<double>(factor);
  }
  return true;
}

/// Measures a whole column from its other bound.
void Rounder::flip(Part& part) {
  const Real width = program_.box[part.index].max - program_.box[part.index].min;
  bound_ -= part.coefficient * static_cast<Value>(width);
  part.coefficient = -part.coefficient;
  part.size = -part.size;
  part.distance = static_cast<double>(width) - part.distance;
  part.is_from_max = !part.is_from_max;
}

double Rounder::efficacy_with(Wide divisor) const {
  const double per_unit = 1 / static_cast<double>(divisor);
  const double side = static_cast<double>(bound_) * per_unit;
  const double fraction = side - std::floor(side);
  if (fraction < 0.01 || fraction > 0.99 || std::abs(side) > 1e9) return 0;
  double violation = -(1 - fraction) * std::floor(side);
  double norm = 0;
  for (const Part& part : parts_) {
    const double a = part.size * per_unit;
    const double whole = quick_floor(a);
    const double coefficient = part.is_whole
                                   ? (1 - fraction) * whole + std::max(0.0, a - whole - fraction)
                                   : std::min(a, 0.0);
    violation += coefficient * part.distance;
    norm += coefficient * coefficient * part.length * part.length;
  }
  separation_.work += 3 * parts_.size();
  return norm == 0 ? 0 : violation / std::sqrt(norm);
}

bool Rounder::round(std::span<const Multiplier> multipliers) {
  constexpr std::size_t most_divisors = 8;
  if (!prepare(multipliers)) return false;
  std::vector<Wide> divisors;
  for (const Part& part : parts_) {
    const Wide size = magnitude(part.coefficient);
    if (part.is_whole && !part.is_slack && part.distance > on_bound &&
        divisors.size() < most_divisors && std::ranges::count(divisors, size) == 0)
      divisors.push_back(size);
  }
  return finish(divisors);
}

bool Rounder::round_by(std::span<const Multiplier> multipliers, std::optional<ColumnIndex> column) {
  if (!prepare(multipliers)) return false;
  if (!column) return scale_ >= 1 && scale_ < 0x1p120 && finish({static_cast<Wide>(scale_)});
  const auto part = std::ranges::find_if(
      parts_, [&](const Part& each) { return !each.is_slack && each.index == *column; });
  return part != parts_.end() && finish({magnitude(part->coefficient)});
}

bool Rounder::finish(const std::vector<Wide>& divisors) {
  constexpr int most_flips = 6;
  constexpr double hopeless = -0.1;
  Wide best = 0;
  double best_efficacy = -HUGE_VAL;
  const auto consider = [&](Wide divisor) {
    const double efficacy = divisor > 0 ? efficacy_with(divisor) : 0;
    if (efficacy == 0 || !(efficacy > best_efficacy + 1e-9)) return false;
    best = divisor;
    best_efficacy = efficacy;
    return true;
  };
  for (const Wide divisor : divisors) consider(divisor);
  if (best == 0 || best_efficacy < hopeless) return false;
  for (const Wide divisor : {best / 2, best / 4, best / 8}) consider(divisor);
  int flips = 0;
  for (Part& part : parts_) {
    if (part.is_slack || !part.is_whole || part.distance <= on_bound ||
        !has_bound(part.index, !part.is_from_max) || ++flips > most_flips)
      continue;
    flip(part);
    if (!consider(best)) flip(part);
  }
  return best_efficacy > least_efficacy && add_cut(best);
}

bool Rounder::add_cut(Wide divisor) {
  const Wide remainder = bound_ - floor_div(bound_, divisor) * divisor;
  Wide bound = rounded_down(bound_, divisor, remainder);
  cut_.clear();
  for (const Part& part : parts_) {
    const Wide own = part.is_whole ? rounded_down(part.coefficient, divisor, remainder)
                                   : std::min<Wide>(part.coefficient, 0);
    if (own == 0) continue;
    if (part.is_slack) {
      const Row& row = program_.rows[part.index];
      bound -= own * (row.bound + row.tolerance);
      for (const auto [column, coefficient] : row.entries) sums_[column] -= own * coefficient;
    } else {
      const Wide coefficient = part.is_from_max ? -own : own;
      bound -= floor_of_product(-coefficient, origin_of(part));
      sums_[part.index] += coefficient;
    }
  }
  for (ColumnIndex j = 0; j < sums_.size(); ++j) {
    if (sums_[j] != 0) cut_.emplace_back(j, std::exchange(sums_[j], 0));
  }
  separation_.work += 60 * cut_.size() + sums_.size();
  std::optional<Row> row = reduced(bound, divisor - remainder);
  if (!row || efficacy_of(*row, separation_.point) < least_efficacy) return false;
  separation_.cuts.push_back(std::move(*row));
  return true;
}

/// Divides the cut down to small coefficients. What each loses is made up for by its column's
/// bound.
std::optional<Row> Rounder::reduced(Wide bound, Wide step) {
  constexpr Wide resolution = Wide{1} << 30;
  Wide largest = 0;
  bool is_on_steps = true;
  for (const auto& [column, a] : cut_) {
    largest = std::max(largest, magnitude(a));
    const double steps = static_cast<double>(a) / static_cast<double>(step);
    is_on_steps =
        is_on_steps && std::abs(steps) < 1e4 &&
        std::abs(program_.columns[column].is_whole ? steps - std::round(steps) : steps) < 1e-9;
  }
  const Wide divisor = is_on_steps ? step : largest / resolution + 1;
  Row row{.is_lazy = true};
  bool is_whole = true;
  for (const auto& [column, a] : cut_) {
    const Interval bounds = program_.box[column];
    const bool is_slight =
        static_cast<Real>(magnitude(a)) * std::min<Real>(bounds.max - bounds.min, 1e3) <
        1e-6 * static_cast<Real>(largest);
    Wide quotient = is_slight ? 0 : floor_div(a + divisor / 2, divisor);
    if (!has_bound(column, a < quotient * divisor))
      quotient = has_bound(column, false) ? floor_div(a, divisor) : ceil_div(a, divisor);
    if (const Wide lost = a - quotient * divisor; lost != 0) {
      if (!has_bound(column, lost < 0)) return std::nullopt;
      bound -= floor_of_product(lost, lost < 0 ? bounds.max : bounds.min);
    }
    if (quotient == 0) continue;
    row.entries.push_back({column, static_cast<Value>(quotient)});
    is_whole = is_whole && program_.columns[column].is_whole;
  }
  row.bound = is_whole ? floor_div(bound, divisor) : ceil_div(bound, divisor);
  return row.entries.empty() || magnitude(row.bound) > Wide{1} << 90
             ? std::nullopt
             : std::optional(std::move(row));
}

}  // namespace facet::lp
