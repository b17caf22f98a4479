#include "solver/lp/scaling.hpp"

#include <algorithm>
#include <cmath>

namespace facet::lp {
namespace {

/// The least and the greatest of some sizes.
struct Spread {
  void add(double size) {
    least = std::min(least, size);
    greatest = std::max(greatest, size);
  }
  double middle() const { return greatest == 0 ? 1 : std::sqrt(least) * std::sqrt(greatest); }

  double least = HUGE_VAL;
  double greatest = 0;
};

double size_of(Entry entry, const std::vector<double>& units) {
  return std::abs(static_cast<double>(entry.coefficient)) * units[entry.column];
}

Spread spread_of(const Row& row, const std::vector<double>& units) {
  Spread spread;
  for (const Entry entry : row.entries) spread.add(size_of(entry, units));
  return spread;
}

double power_of_two_near(double x) { return std::ldexp(1.0, std::ilogb(x * std::sqrt(2.0))); }

}  // namespace

std::vector<double> column_units(const Program& program) {
  constexpr int passes = 3;
  constexpr double largest_unit = 0x1p10;
  std::vector<double> units(program.columns.size(), 1);
  for (int pass = 0; pass < passes; ++pass) {
    std::vector<Spread> spreads(units.size());
    for (const Row& row : program.rows) {
      const double middle = spread_of(row, units).middle();
      for (const Entry entry : row.entries)
        spreads[entry.column].add(size_of(entry, units) / middle);
    }
    for (std::size_t j = 0; j < units.size(); ++j) {
      units[j] = std::clamp(power_of_two_near(units[j] / spreads[j].middle()), 1 / largest_unit,
                            largest_unit);
    }
  }
  return units;
}

double row_scale(const Row& row, const std::vector<double>& units) {
  return row.entries.empty() ? 1 : 1 / power_of_two_near(spread_of(row, units).greatest);
}

}  // namespace facet::lp
