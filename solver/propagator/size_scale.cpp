#include "solver/propagator/size_scale.hpp"

#include <algorithm>
#include <functional>
#include <vector>

namespace facet {
namespace {

constexpr std::size_t most_tried_units = 64;

double capacities_filled(std::span<const Demand> demands, Value capacity, const auto& scale) {
  double total = 0;
  for (const auto [size, count] : demands)
    total += static_cast<double>(scale(std::min(size, capacity))) * static_cast<double>(count);
  return total / static_cast<double>(scale(capacity));
}

/// A small size, or the least that a large one leaves no room for.
std::vector<Value> telling_units(std::span<const Demand> demands, Value capacity) {
  std::vector<Value> units;
  for (const Demand& demand : demands) {
    const Value unit = std::min(demand.size, capacity - demand.size + 1);
    if (unit >= 2) units.push_back(unit);
  }
  std::ranges::sort(units);
  units.erase(std::unique(units.begin(), units.end()), units.end());
  return units;
}

}  // namespace

Value SizeScale::operator()(Value size) const {
  size = std::min(size, capacity);
  const Value rest = capacity - size;
  if (kind == Kind::threshold) {
    if (rest < unit) return capacity;
    return size < unit ? 0 : size;
  }
  if (size == rest) return capacity / unit;
  return 2 * (size < rest ? size / unit : capacity / unit - rest / unit);
}

std::optional<SizeScale> tightest_scale(std::span<const Demand> demands, Value capacity,
                                        const Parameters& parameters) {
  const std::vector<Value> units = telling_units(demands, capacity);
  if (units.empty()) return std::nullopt;
  std::optional<SizeScale> best;
  double most =
      parameters.real("scale.least_gain") * capacities_filled(demands, capacity, std::identity());
  for (std::size_t i = 0; i < units.size(); i += units.size() / most_tried_units + 1) {
    for (const auto kind : {SizeScale::Kind::threshold, SizeScale::Kind::units}) {
      const SizeScale scale{kind, capacity, units[i]};
      const double filled = capacities_filled(demands, capacity, scale);
      if (filled <= most) continue;
      most = filled;
      best = scale;
    }
  }
  return best;
}

}  // namespace facet
