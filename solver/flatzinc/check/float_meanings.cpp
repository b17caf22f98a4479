// Floats, within the tolerance of docs/floats.md.

#include <bit>
#include <cmath>
#include <limits>
#include <numbers>

#include "solver/flatzinc/check/meaning.hpp"

namespace facet::check {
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

bool is_product(double x, double y, double z) {
  return is_result([](Real a, Real b) { return a * b; }, cell_of(x), cell_of(y), z);
}

bool is_quotient(double x, double y, double z) {
  return y != 0 && is_result([](Real a, Real b) { return a / b; }, cell_of(x), cell_of(y), z);
}

bool is_power(double x, double y, double z) {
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
bool is_rounded(double x, Int n) {
  const Real step = std::round(Real{x} * 2) / 2;
  const bool is_on_step = std::abs(x - step) <= std::min(std::abs(step) * 0x1p-45, 0x1p-10L);
  return Rounding(x) == static_cast<Real>(n) ||
         (is_on_step && Rounding(step) == static_cast<Real>(n));
}

/// Σ a·x - c. A relation may hold anywhere in the cells, but must fail on the values themselves.
class Excess {
 public:
  Excess(Floats a, Floats x, double c) {
    const Real rounding = std::numeric_limits<Real>::epsilon() * static_cast<Real>(a.size() + 2);
    for (std::int64_t i = 0; i <= a.size(); ++i) {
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

Verdict is_sum(double x, double y, double z) {
  const Datum ones[] = {{.real = 1}, {.real = 1}};
  const Datum terms[] = {{.real = x}, {.real = y}};
  return Excess({ones}, {terms}, z).is_zero();
}

bool is_between_ends(double x, Floats ends) {
  for (std::int64_t i = 0; i < ends.size(); i += 2) {
    if (ends[i] <= x && x <= ends[i + 1]) return true;
  }
  return false;
}

/// A set such as {} has no type of its own, and is read as one of integers.
bool is_member(double x, Datum set) {
  return parser::contains(set.intervals, parser::FloatRange{x, x}) ||
         std::ranges::any_of(set.set, [x](parser::IntRange range) {
           return static_cast<double>(range.min) <= x && x <= static_cast<double>(range.max);
         });
}

}  // namespace

std::span<const Meaning> float_meanings() {
  // clang-format off
  static const Meaning table[] = {
    {"float_eq",     [](double x, double y) { return x == y; }},
    {"float_ne",     [](double x, double y) { return x != y; }},
    {"float_le",     [](double x, double y) { return x <= y; }},
    {"float_lt",     [](double x, double y) { return x < y; }},
    {"float_lin_eq", [](Floats a, Floats x, double c) { return Excess(a, x, c).is_zero(); }},
    {"float_lin_ne", [](Floats a, Floats x, double c) { return !Excess(a, x, c).is_zero(); }},
    {"float_lin_le", [](Floats a, Floats x, double c) { return Excess(a, x, c).is_at_most_zero(); }},
    {"float_lin_lt", [](Floats a, Floats x, double c) { return !Excess(a, x, c).is_at_least_zero(); }},
    {"float_in",     [](double x, double min, double max) { return min <= x && x <= max; }},
    {"float_dom",    is_between_ends},
    {"float_set_in", is_member},

    {"float_plus",          is_sum},
    {"float_times",         is_product},
    {"float_div",           is_quotient},
    {"float_pow",           is_power},
    {"float_abs",           [](double x, double y) { return std::abs(x) == y; }},
    {"float_min",           [](double x, double y, double z) { return std::min(x, y) == z; }},
    {"float_max",           [](double x, double y, double z) { return std::max(x, y) == z; }},
    {"array_float_minimum", is_minimum<double>},
    {"array_float_maximum", is_maximum<double>},

    {"int2float",   [](Int n, double x) { return static_cast<double>(n) == x; }},
    {"float_floor", is_rounded<floorl>},
    {"float_ceil",  is_rounded<ceill>},
    {"float_round", is_rounded<roundl>},

    {"float_sqrt",  is_image<sqrtl>},
    {"float_exp",   is_image<expl>},
    {"float_ln",    is_image<logl>},
    {"float_log2",  is_image<log2l>},
    {"float_log10", is_image<log10l>},
    {"float_sin",   is_on_wave<sinl>},
    {"float_cos",   is_on_wave<cosl>},
    {"float_tan",   is_tangent},
    {"float_asin",  is_image<asinl>},
    {"float_acos",  is_image<acosl>},
    {"float_atan",  is_image<atanl>},
    {"float_sinh",  is_image<sinhl>},
    {"float_cosh",  is_image<coshl>},
    {"float_tanh",  is_image<tanhl>},
    {"float_asinh", is_image<asinhl>},
    {"float_acosh", is_image<acoshl>},
    {"float_atanh", is_image<atanhl>},
  };
  // clang-format on
  return table;
}

}  // namespace facet::check
