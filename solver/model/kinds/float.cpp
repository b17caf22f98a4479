#include "solver/model/kinds/float.hpp"

#include <bit>
#include <cmath>
#include <limits>
#include <numbers>

namespace facet::model {
namespace {

using Real = long double;

/// The reals that a double stands for.
struct Cell {
  Real min;
  Real max;

  Real width() const { return max - min; }
};

/// It reaches 16 doubles to each side, but not past one with at most 33 significant bits.
Cell cell_of(double x) {
  const auto reach = [x](double limit) {
    constexpr std::uint64_t low_bits = (1 << 20) - 1;
    double end = x;
    for (int i = 0; i < 16 && (std::bit_cast<std::uint64_t>(end) & low_bits) != 0; ++i) {
      end = std::nextafter(end, limit);
    }
    return end;
  };
  return {reach(std::numeric_limits<double>::lowest()), reach(std::numeric_limits<double>::max())};
}

/// Whether z could lie among these results of a function. They may be a few doubles out.
bool is_among(double z, std::initializer_list<Real> results) {
  const auto error = [](Real r) {
    return std::isinf(r) ? 0 : std::abs(r) * 0x1p-50 + std::numeric_limits<double>::denorm_min();
  };
  const Cell cell = cell_of(z);
  return std::ranges::any_of(results, [&](Real r) { return r - error(r) <= cell.max; }) &&
         std::ranges::any_of(results, [&](Real r) { return r + error(r) >= cell.min; });
}

/// z = f(x, y), where f is monotone in each.
bool is_result(Real (*f)(Real, Real), Cell x, Cell y, double z) {
  return is_among(z, {f(x.min, y.min), f(x.min, y.max), f(x.max, y.min), f(x.max, y.max)});
}

/// No cell reaches across 0 or ±1, so `Function` need only be monotone in between.
template <Real (*Function)(Real)>
bool is_image(double x, double y) {
  const Cell cell = cell_of(x);
  return is_among(y, {Function(cell.min), Function(cell.max)});
}

/// The slope of a sine or cosine is at most 1.
template <Real (*Function)(Real)>
bool is_on_wave(double x, double y) {
  const Real width = cell_of(x).width();
  return std::abs(cell_of(y).min + cell_of(y).max) <= 2 + cell_of(y).width() &&
         is_among(y, {Function(x) - width, Function(x) + width});
}

bool is_tangent(double x, double y) {
  const Cell cell = cell_of(x);
  const bool has_pole = cell.width() >= std::numbers::pi || tanl(cell.min) > tanl(cell.max);
  return has_pole || is_image<tanl>(x, y);
}

template <Real (*Rounding)(Real)>
bool is_rounded(double x, Value n) {
  const Real step = std::round(Real{x} * 2) / 2;
  const bool is_on_step = std::abs(x - step) <= std::min(std::abs(step) * 0x1p-45, 0x1p-10L);
  return Rounding(x) == static_cast<Real>(n) ||
         (is_on_step && Rounding(step) == static_cast<Real>(n));
}

/// Σ a·x - c. A relation may hold anywhere in the cells, but must fail on the values themselves.
class Excess {
 public:
  Excess(Reals a, Reals x, double c) {
    const Real rounding = std::numeric_limits<Real>::epsilon() * static_cast<Real>(a.size() + 2);
    for (std::size_t i = 0; i <= a.size(); ++i) {
      const double factor = i < a.size() ? a[i] : -1;
      const double value = i < a.size() ? x[i] : c;
      const Real term = Real{factor} * value;
      const Real sum = sum_ + term;
      // What the product and the sum lost to rounding, by Knuth's two-sum.
      const Real added = sum - sum_;
      error_ +=
          std::abs(fmal(factor, value, -term)) + std::abs((sum_ - (sum - added)) + (term - added));
      sum_ = sum;
      tolerance_ += radius(factor) * std::abs(value) + radius(value) * std::abs(factor) +
                    radius(factor) * radius(value) + rounding * std::abs(term);
    }
  }

  Verdict is_zero() const {
    return {std::abs(sum_) <= tolerance_ + error_, sum_ != 0 || error_ > 0};
  }
  Verdict is_at_most_zero() const { return {sum_ <= tolerance_ + error_, sum_ + error_ > 0}; }
  Verdict is_at_least_zero() const { return {-sum_ <= tolerance_ + error_, sum_ - error_ < 0}; }

 private:
  static Real radius(double x) {
    const Cell cell = cell_of(x);
    return std::max(cell.max - x, x - cell.min);
  }

  Real sum_ = 0;
  Real error_ = 0;
  Real tolerance_ = 0;
};

}  // namespace

Verdict FloatLinear::holds(Reals coefficients, Reals xs, Comparator op, double bound) {
  const Excess excess(coefficients, xs, bound);
  return op == Comparator::less      ? !excess.is_at_least_zero()
         : op == Comparator::at_most ? excess.is_at_most_zero()
         : op == Comparator::equal   ? excess.is_zero()
                                     : !excess.is_zero();
}

bool FloatMember::holds(double x, Reals ends) {
  for (; ends.size() >= 2; ends = ends.subspan(2)) {
    if (ends[0] <= x && x <= ends[1]) return true;
  }
  return false;
}

bool FloatProduct::holds(double x, double y, double z) {
  return is_result([](Real a, Real b) { return a * b; }, cell_of(x), cell_of(y), z);
}

bool FloatQuotient::holds(double x, double y, double z) {
  return y != 0 && is_result([](Real a, Real b) { return a / b; }, cell_of(x), cell_of(y), z);
}

bool FloatPower::holds(double x, double y, double z) {
  const Cell exponent = cell_of(y);
  if (x >= 0) return is_result(powl, cell_of(std::abs(x)), exponent, z);
  for (int step = 0; step <= 1; ++step) {
    // The least and the greatest whole exponent of one parity.
    const Real least = std::ceil(exponent.min) + step;
    const Real greatest = least + 2 * std::floor((exponent.max - least) / 2);
    if (least <= exponent.max && is_result(powl, cell_of(x), {least, greatest}, z)) return true;
  }
  return false;
}

bool FloatConversion::holds(Conversion conversion, double x, Value n) {
  return conversion == Conversion::to_float  ? static_cast<double>(n) == x
         : conversion == Conversion::floor   ? is_rounded<floorl>(x, n)
         : conversion == Conversion::ceiling ? is_rounded<ceill>(x, n)
                                             : is_rounded<roundl>(x, n);
}

bool FloatFunction::holds(Elementary function, double x, double y) {
  // clang-format off
  switch (function) {
    case Elementary::sqrt:  return is_image<sqrtl>(x, y);
    case Elementary::exp:   return is_image<expl>(x, y);
    case Elementary::ln:    return is_image<logl>(x, y);
    case Elementary::log2:  return is_image<log2l>(x, y);
    case Elementary::log10: return is_image<log10l>(x, y);
    case Elementary::sin:   return is_on_wave<sinl>(x, y);
    case Elementary::cos:   return is_on_wave<cosl>(x, y);
    case Elementary::tan:   return is_tangent(x, y);
    case Elementary::asin:  return is_image<asinl>(x, y);
    case Elementary::acos:  return is_image<acosl>(x, y);
    case Elementary::atan:  return is_image<atanl>(x, y);
    case Elementary::sinh:  return is_image<sinhl>(x, y);
    case Elementary::cosh:  return is_image<coshl>(x, y);
    case Elementary::tanh:  return is_image<tanhl>(x, y);
    case Elementary::asinh: return is_image<asinhl>(x, y);
    case Elementary::acosh: return is_image<acoshl>(x, y);
    case Elementary::atanh: return is_image<atanhl>(x, y);
  }
  // clang-format on
  return false;
}

}  // namespace facet::model
