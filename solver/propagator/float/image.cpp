#include "solver/propagator/float/image.hpp"

#include <mpfr.h>

#include <cmath>
#include <limits>
#include <numbers>

namespace facet {
namespace {

using MpfrFunction = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);

constexpr mpfr_prec_t precision = std::numeric_limits<double>::digits;
constexpr Interval everything{-infinity, infinity};
constexpr Interval from_zero{0, infinity};
constexpr Interval unit{-1, 1};
/// The greatest doubles below π and π/2 are the nearest ones.
constexpr Real pi_below = std::numbers::pi;

/// MPFR tells zero from minus zero, and the variables do not.
void set(mpfr_ptr number, Real x) {
  mpfr_set_d(number, x == 0 ? 0.0 : static_cast<double>(x), MPFR_RNDN);
}

/// Takes a result that was rounded down, and whether that changed it.
Interval enclosure(mpfr_ptr result, int error) {
  const Real below = mpfr_get_ld(result, MPFR_RNDD);
  if (error != 0) mpfr_nextabove(result);
  return {below, mpfr_get_ld(result, MPFR_RNDU)};
}

Interval value_at(MpfrFunction function, Real x) {
  MPFR_DECL_INIT(number, precision);
  set(number, x);
  return enclosure(number, function(number, number, MPFR_RNDD));
}

Interval power_at(Real x, Real y) {
  MPFR_DECL_INIT(base, precision);
  MPFR_DECL_INIT(exponent, precision);
  set(base, x);
  set(exponent, y);
  return enclosure(base, mpfr_pow(base, base, exponent, MPFR_RNDD));
}

/// For a function that is monotone on x.
Interval between_ends(MpfrFunction function, Interval x) {
  return x.empty() ? x : hull(value_at(function, x.min), value_at(function, x.max));
}

/// For x ≥ 0, where the power is monotone in each argument.
Interval between_corners(Interval x, Interval y) {
  if (x.empty()) return x;
  const auto at = [&](Real exponent) {
    return hull(power_at(x.min, exponent), power_at(x.max, exponent));
  };
  return y.min == y.max ? at(y.min) : hull(at(y.min), at(y.max));
}

bool is_negative_at(MpfrFunction function, Real x) { return value_at(function, x).min < 0; }

/// For an x shorter than π, which holds at most one turning point or pole.
Interval short_periodic_image(Elementary function, Interval x, Interval within) {
  // The slope of cos is -sin. That of sin, and the denominator of tan, is cos.
  const auto falls = [&](Real at) {
    return function == Elementary::cos ? !is_negative_at(mpfr_sin, at)
                                       : is_negative_at(mpfr_cos, at);
  };
  const bool falls_at_first = falls(x.min);
  const bool turns = falls_at_first != falls(x.max);
  if (function == Elementary::tan) {
    if (!turns) return overlap(between_ends(mpfr_tan, x), within);
    return hull(overlap({value_at(mpfr_tan, x.min).min, infinity}, within),
                overlap({-infinity, value_at(mpfr_tan, x.max).max}, within));
  }
  const Interval ends = between_ends(function == Elementary::sin ? mpfr_sin : mpfr_cos, x);
  const Real extreme = falls_at_first ? -1 : 1;
  return overlap(turns ? hull(ends, {extreme, extreme}) : ends, within);
}

Interval periodic_image(Elementary function, Interval x, Interval within) {
  constexpr Real longest_piece = 3;
  if (x.max - x.min <= longest_piece) return short_periodic_image(function, x, within);
  const Real middle = static_cast<double>(x.min / 2 + x.max / 2);
  if (middle - x.min > longest_piece || x.max - middle > longest_piece) {
    return overlap(function == Elementary::tan ? everything : unit, within);
  }
  return hull(short_periodic_image(function, {x.min, middle}, within),
              short_periodic_image(function, {middle, x.max}, within));
}

/// A function that is monotone from its domain onto its range.
struct Bijection {
  MpfrFunction forward;
  MpfrFunction backward;
  Interval domain = everything;
  Interval range = everything;

  Bijection inverse() const { return {backward, forward, range, domain}; }
};

Bijection bijection_of(Elementary function) {
  constexpr Bijection exponential{mpfr_exp, mpfr_log, everything, from_zero};
  constexpr Bijection sinh{mpfr_sinh, mpfr_asinh};
  constexpr Bijection cosh{mpfr_cosh, mpfr_acosh, from_zero, {1, infinity}};
  constexpr Bijection tanh{mpfr_tanh, mpfr_atanh, everything, unit};
  constexpr Interval right_angles{-pi_below / 2, pi_below / 2};
  switch (function) {
    case Elementary::exp:
      return exponential;
    case Elementary::ln:
      return exponential.inverse();
    case Elementary::log2:
      return {mpfr_log2, mpfr_exp2, from_zero};
    case Elementary::log10:
      return {mpfr_log10, mpfr_exp10, from_zero};
    case Elementary::asin:
      return {mpfr_asin, mpfr_sin, unit, right_angles};
    case Elementary::acos:
      return {mpfr_acos, mpfr_cos, unit, {0, pi_below}};
    case Elementary::atan:
      return {mpfr_atan, mpfr_tan, everything, right_angles};
    case Elementary::sinh:
      return sinh;
    case Elementary::asinh:
      return sinh.inverse();
    case Elementary::cosh:
      return cosh;
    case Elementary::acosh:
      return cosh.inverse();
    case Elementary::tanh:
      return tanh;
    case Elementary::atanh:
      return tanh.inverse();
    default:
      return {mpfr_sqrt, mpfr_sqr, from_zero, from_zero};
  }
}

}  // namespace

Interval image(Elementary function, Interval x, Interval within) {
  if (function == Elementary::sin || function == Elementary::cos || function == Elementary::tan) {
    return periodic_image(function, x, within);
  }
  const Bijection f = bijection_of(function);
  return overlap(between_ends(f.forward, overlap(x, f.domain)), within);
}

Interval preimage(Elementary function, Interval y, Interval within) {
  const Bijection f = bijection_of(function);
  Interval x = between_ends(f.backward, overlap(y, f.range));
  // The range of an inverse trigonometric function ends between two doubles. What lies past the
  // last of them comes from the very end of the domain.
  const auto end = [&](Real at) { x = hull(x, {at, at}); };
  if (function == Elementary::acos && y.max > pi_below) end(-1);
  if (function == Elementary::asin || function == Elementary::atan) {
    if (y.max > f.range.max) end(f.domain.max);
    if (y.min < f.range.min) end(f.domain.min);
  }
  return overlap(x, within);
}

Interval power_image(Interval x, Interval y, Interval within) {
  Interval result = overlap(between_corners(overlap(x, from_zero), y), within);
  const Interval whole{std::ceil(y.min), std::floor(y.max)};
  if (x.min >= 0 || whole.empty()) return result;
  const Interval size = between_corners(overlap(-x, from_zero), whole);
  const bool is_one = whole.min == whole.max;
  const bool is_even = std::fmod(whole.min, 2) == 0;
  if (!is_one || is_even) result = hull(result, overlap(size, within));
  if (!is_one || !is_even) result = hull(result, overlap(-size, within));
  return result;
}

}  // namespace facet
