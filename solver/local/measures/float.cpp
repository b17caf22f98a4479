#include <algorithm>
#include <array>
#include <cmath>

#include "solver/local/measure.hpp"
#include "solver/model/kinds/element.hpp"
#include "solver/model/kinds/float.hpp"

namespace facet::local {
namespace {

using model::FloatTerm;

/// A miss by a hair still has to count.
double float_violation(long double miss) {
  return 0.01 + (std::isnan(miss) ? 1 : static_cast<double>(std::min(std::abs(miss), 1e18L)));
}

Repair setting_real(FloatTerm x, double wanted) {
  return {x.variable, std::bit_cast<Value>(wanted)};
}

/// The excess of a sum over its bound, in units of the greatest coefficient. It is summed afresh,
/// in O(n), as rounding errors would pile up.
class FloatSumMeasure final : public Measure {
 public:
  FloatSumMeasure(const model::FloatLinear& sum, Setting& setting)
      : Measure(setting),
        coefficients_(sum.coefficients.begin(), sum.coefficients.end()),
        terms_(sum.terms.begin(), sum.terms.end()),
        op_(sum.op),
        bound_(sum.bound) {
    for (const double coefficient : coefficients_) unit_ = std::max(unit_, std::abs(coefficient));
  }

  FloatSumMeasure(const model::FloatComparison& kind, Setting& setting)
      : FloatSumMeasure({std::array{1.0, -1.0}, std::array{kind.x, kind.y}, kind.op, 0}, setting) {
    is_exact_ = true;
  }

  double violation() override {
    const long double miss = excess();
    if (is_exact_) return model::compare(values_[0], op_, values_[1]) ? 0 : float_violation(miss);
    // The meaning has a tolerance, which only an equation may use. It is dear, so it has the last
    // word only in a close case.
    const bool holds = model::compare(miss, op_, 0.0L);
    if (std::abs(miss) > 1e-9L * size_) return holds ? 0 : float_violation(miss / unit_);
    setting_.work += 200 * terms_.size();
    const model::Verdict verdict = model::FloatLinear::holds(coefficients_, values_, op_, bound_);
    const bool is_met =
        op_ == model::Comparator::not_equal
            ? !verdict.may_fail
            : verdict.may_hold && (holds || !verdict.may_fail || op_ == model::Comparator::equal);
    return is_met ? 0 : float_violation(miss / unit_);
  }

  std::optional<Value> result_at(Place place) override {
    return setting_.word_near(terms_[place].variable, root_at(place));
  }

  Repair repair() override { return shift(op_ != model::Comparator::not_equal, -1); }
  Repair spoil() override { return shift(op_ != model::Comparator::equal, 1); }

 private:
  long double excess(std::optional<Place> skipped = {}) {
    setting_.work += 3 * terms_.size();
    values_.resize(terms_.size());
    long double sum = -bound_;
    size_ = std::abs(sum);
    for (Place i = 0; i < terms_.size(); ++i) {
      values_[i] = setting_.values[terms_[i]];
      const long double term = static_cast<long double>(coefficients_[i]) * values_[i];
      sum += i == skipped ? 0 : term;
      size_ += std::abs(term);
    }
    return sum;
  }

  double root_at(Place place) { return static_cast<double>(-excess(place) / coefficients_[place]); }

  /// Moves one term to where the sum meets its bound, or a little past that to one side.
  Repair shift(bool has_goal, double side) {
    const auto i = setting_.find_from_anywhere(terms_.size(), [&](std::size_t k) {
      return !is_constant(terms_[k]) && coefficients_[k] != 0;
    });
    if (!i) return {};
    if (!has_goal) return {terms_[*i].variable};
    const double root = root_at(*i);
    const bool passes = op_ < model::Comparator::equal &&
                        ((op_ == model::Comparator::less) == (side < 0) || setting_.random.coin());
    const double margin = passes ? 1e-7 * std::max(1.0, std::abs(root)) : 0;
    return setting_real(terms_[*i], root + std::copysign(margin, side * coefficients_[*i]));
  }

  std::vector<double> coefficients_, values_;
  std::vector<FloatTerm> terms_;
  model::Comparator op_;
  double bound_;
  double unit_ = 1e-300;
  long double size_ = 0;  ///< Of the terms, when they were last summed.
  bool is_exact_ = false;
};

double elementary(Elementary function, double x) {
  // In the order of the enumeration.
  constexpr std::array<long double (*)(long double), 17> functions{
      sqrtl, expl,  logl,  log2l, log10l, sinl,   cosl,   tanl,  asinl,
      acosl, atanl, sinhl, coshl, tanhl,  asinhl, acoshl, atanhl};
  return static_cast<double>(functions.at(static_cast<std::size_t>(function))(x));
}

/// The distance of a result from its function's value, unless the meaning accepts it.
template <class K>
class FloatResult final : public Judged {
 public:
  FloatResult(const model::Constraint& constraint, Setting& setting)
      : Judged(constraint, setting), kind_(*constraint.as<K>()) {}

  double violation() override {
    return Judged::violation() == 0 ? 0 : float_violation(value(kind_) - read(result()));
  }

  std::optional<Value> result_at(Place /*place*/) override {
    return setting_.word_near(result().variable, value(kind_));
  }

  Repair repair() override {
    return setting_.random.coin() ? setting_real(result(), value(kind_)) : Repair{};
  }

 private:
  double read(FloatTerm x) const { return setting_.values[x]; }
  FloatTerm result() const { return result_of(kind_); }

  double value(const model::FloatProduct& k) const { return read(k.x) * read(k.y); }
  double value(const model::FloatQuotient& k) const { return read(k.x) / read(k.y); }
  double value(const model::FloatPower& k) const { return std::pow(read(k.x), read(k.y)); }
  double value(const model::FloatAbsolute& k) const { return std::abs(read(k.x)); }
  double value(const model::FloatFunction& k) const { return elementary(k.function, read(k.x)); }
  double value(const model::FloatMinimum& k) const { return extreme(k.xs, 1); }
  double value(const model::FloatMaximum& k) const { return extreme(k.xs, -1); }
  double value(const auto& element) const {
    const FloatTerm* x = chosen_by(element, setting_.values);
    return x == nullptr ? NAN : read(*x);
  }

  double extreme(model::FloatTerms xs, double sign) const {
    double least = INFINITY;
    for (const FloatTerm x : xs) least = std::min(least, sign * read(x));
    return sign * least;
  }

  K kind_;
};

/// The float follows from the integer, or else the integer from the float.
class ConversionMeasure final : public Judged {
 public:
  ConversionMeasure(const model::Constraint& constraint, Setting& setting)
      : Judged(constraint, setting), kind_(*constraint.as<model::FloatConversion>()) {}

  double violation() override {
    return Judged::violation() == 0 ? 0 : float_violation(setting_.values[kind_.x] - whole());
  }

  std::optional<Value> result_at(Place /*place*/) override {
    if (kind_.conversion != Conversion::to_float) return rounded();
    return setting_.word_near(kind_.x.variable, whole());
  }

  Repair repair() override {
    return setting_.random.coin() ? setting_real(kind_.x, whole()) : setting_to(kind_.n, rounded());
  }

 private:
  double whole() const { return static_cast<double>(value_of(kind_.n)); }
  Value rounded() const {
    const double x = std::clamp(setting_.values[kind_.x], -0x1p62, 0x1p62);
    return static_cast<Value>(kind_.conversion == Conversion::floor     ? std::floor(x)
                              : kind_.conversion == Conversion::ceiling ? std::ceil(x)
                                                                        : std::round(x));
  }

  const model::FloatConversion& kind_;
};

}  // namespace

MeasurePointer float_measure(const model::Constraint& constraint, Setting& setting) {
  using namespace model;
  MeasurePointer measure;
  constraint.visit<FloatLinear, FloatComparison>(
      [&](const auto& kind) { measure = std::make_unique<FloatSumMeasure>(kind, setting); });
  constraint.visit<FloatProduct, FloatQuotient, FloatPower, FloatAbsolute, FloatFunction,
                   FloatMinimum, FloatMaximum, Element<FloatTerm>, MatrixElement<FloatTerm>>(
      [&]<class K>(const K& /*kind*/) {
        measure = std::make_unique<FloatResult<K>>(constraint, setting);
      });
  if (constraint.is<FloatConversion>())
    return std::make_unique<ConversionMeasure>(constraint, setting);
  return measure;
}

}  // namespace facet::local
