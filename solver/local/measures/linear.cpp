#include <algorithm>
#include <cmath>

#include "solver/local/measure.hpp"
#include "solver/model/kinds/int.hpp"

namespace facet::local {
namespace {

using model::Comparator;

/// The excess of a sum over its bound, in units of the greatest coefficient. O(1).
class LinearMeasure final : public Measure {
 public:
  LinearMeasure(const model::Linear& sum, Setting& setting)
      : Measure(setting), sum_(sum), excess_(-Wide{sum.bound}) {
    double greatest = 1;
    for (Place i = 0; i < sum.terms.size(); ++i) {
      update(i, 0, value_of(sum.terms[i]));
      greatest = std::max(greatest, distance(Wide{sum.coefficients[i]} * sum.terms[i].factor, 0));
    }
    scale_ = 1 / greatest;
  }

  void update(Place place, Value before, Value after) override {
    excess_ += Wide{sum_.coefficients[place]} * (after - before);
  }
  double violation() override {
    if (model::compare<Wide>(excess_, sum_.op, 0)) return 0;
    if (sum_.op == Comparator::not_equal) return 1;
    return scale_ * static_cast<double>(magnitude(saturate(excess_)));
  }
  std::optional<Value> result_at(Place place) override {
    return saturate(value_of(sum_.terms[place]) - excess_ * sum_.coefficients[place]);
  }
  Repair repair() override {
    return shift(sum_.op == Comparator::not_equal ? any_step() : -excess_);
  }
  Repair spoil() override {
    return shift(sum_.op == Comparator::equal       ? any_step()
                 : sum_.op == Comparator::not_equal ? -excess_
                                                    : 1 - excess_);
  }

 private:
  Wide any_step() { return setting_.random.coin() ? 1 : -1; }

  /// Finds a term that has room to move the sum that way.
  Repair shift(Wide change) {
    const std::size_t count = sum_.terms.size();
    if (count == 0) return {};
    const auto start = static_cast<std::size_t>(setting_.random.below(std::ssize(sum_.terms)));
    for (std::size_t step = 0; step < 2 * count; ++step, ++setting_.work) {
      // Random draws are fair to the terms, and the sweep after them misses none.
      const std::size_t i =
          step < count ? setting_.random.below(std::ssize(sum_.terms)) : (start + step) % count;
      const Term x = sum_.terms[i];
      const Wide slope = Wide{sum_.coefficients[i]} * x.factor;
      if (slope == 0) continue;
      const Value now = setting_.values.integer(x.variable);
      const Range bounds = setting_.model.variables[x.variable].bounds();
      const bool rises = (change > 0) == (slope > 0);
      if (now == (rises ? bounds.max : bounds.min)) continue;
      return {x.variable,
              saturate(now + (rises ? ceil_div(change, slope) : floor_div(change, slope)))};
    }
    return {};
  }

  const model::Linear& sum_;
  Wide excess_;
  double scale_ = 1;
};

/// The same for a sum of products.
class ProductSumMeasure final : public Measure {
 public:
  ProductSumMeasure(const model::SumOfProducts& sum, Setting& setting)
      : Measure(setting), sum_(sum), excess_(-Wide{sum.bound}), factors_(2 * sum.xs.size()) {
    const std::size_t count = sum.xs.size();
    for (Place i = 0; i < 2 * count; ++i)
      update(i, 0, value_of(i < count ? sum.xs[i] : sum.ys[i - count]));
    for (const Value coefficient : sum.coefficients)
      unit_ = std::max(unit_, distance(coefficient, 0));
  }

  void update(Place place, Value before, Value after) override {
    const std::size_t count = sum_.xs.size();
    excess_ += Wide{sum_.coefficients[place % count]} * factors_[(place + count) % (2 * count)] *
               (after - before);
    factors_[place] = after;
  }

  double violation() override {
    if (model::compare<Wide>(excess_, sum_.op, 0)) return 0;
    return sum_.op == Comparator::not_equal ? 1 : distance(excess_, 0) / unit_;
  }

 private:
  const model::SumOfProducts& sum_;
  Wide excess_;
  std::vector<Value> factors_;  ///< By place.
  double unit_ = 1;
};

bool fits_wide(const auto& sum) {
  double total = 0;
  for (const Value coefficient : sum.coefficients)
    total += std::abs(static_cast<double>(coefficient));
  return total < 0x1p62;
}

}  // namespace

MeasurePointer linear_measure(const model::Constraint& constraint, Setting& setting) {
  if (const auto* products = constraint.as<model::SumOfProducts>();
      products != nullptr && fits_wide(*products))
    return std::make_unique<ProductSumMeasure>(*products, setting);
  const auto* sum = constraint.as<model::Linear>();
  return sum != nullptr && fits_wide(*sum) ? std::make_unique<LinearMeasure>(*sum, setting)
                                           : nullptr;
}

}  // namespace facet::local
