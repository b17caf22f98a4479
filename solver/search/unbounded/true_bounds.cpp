#include "solver/search/unbounded/true_bounds.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "solver/propagator/float/image.hpp"

namespace facet::unbounded {
namespace {

constexpr Interval all_reals{-infinity, infinity};
/// Whole numbers up to this are held, added and multiplied exactly.
constexpr Real largest_exact = 2 / std::numeric_limits<Real>::epsilon() - 1;

bool is_exact(Real x) { return magnitude(x) <= largest_exact && x == std::floor(x); }

/// Covers the rounding of a few operations.
Interval loosened(Interval x) {
  const auto up = [](Real end) {
    return end == 0 || std::isinf(end) ? end : end + magnitude(end) * 0x1p-40L;
  };
  return {-up(-x.min), up(x.max)};
}

Interval product_of(Interval x, Interval y) {
  Interval result;
  for (const Real a : {x.min, x.max}) {
    for (const Real b : {y.min, y.max}) {
      const Real end = a == 0 || b == 0 ? 0 : a * b;
      const bool is_rounded = magnitude(a) != 1 && !(is_exact(a) && is_exact(b) && is_exact(end));
      result = hull(result, is_rounded ? loosened({end, end}) : Interval{end, end});
    }
  }
  return result;
}

Interval reciprocal_of(Interval x) {
  if (x.min <= 0 && x.max >= 0) return all_reals;
  return x.min == x.max && magnitude(x.min) == 1 ? x : loosened({1 / x.max, 1 / x.min});
}

/// MPFR is given doubles.
Interval in_doubles(Interval x) {
  const auto up = [](Real end) {
    const auto near = static_cast<double>(end);
    return Real{near >= end ? near : std::nextafter(near, HUGE_VAL)};
  };
  return {-up(-x.min), up(x.max)};
}

}  // namespace

TrueBounds::TrueBounds(const Model& model, const std::vector<Piece>& pieces, const Limits& limits,
                       const Parameters& parameters)
    : model_(model),
      most_updates_(parameters.whole("unbounded.bound_updates")),
      is_queued_(pieces.size(), true) {
  const auto enter = [&](Operand x) -> Open& {
    return open_.try_emplace(x.variable, Open{declared_bounds(model, x)}).first->second;
  };
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    queue_.push_back(i);
    for (const std::uint32_t x : pieces[i].open) enter(operand_for(model_, x)).pieces.push_back(i);
  }
  for (const auto& [x, interval] : limits) {
    enter(x);
    narrow(x, interval);
  }

  for (; !queue_.empty() && !is_empty_; queue_.pop_front()) {
    const Piece& piece = pieces[queue_.front()];
    is_queued_[queue_.front()] = false;
    const auto is_still_loose = [&](std::uint32_t x) { return is_loose(operand_for(model_, x)); };
    if (piece.enforcement != model::Enforcement::always ||
        std::ranges::none_of(piece.open, is_still_loose)) {
      continue;
    }
    for (const Operand x : piece.pinned) narrow_size(x, piece.confinement);
    std::visit([this](const auto& form) { this->propagate(form); }, piece.form);
  }
}

Interval TrueBounds::of(Operand operand) const {
  const auto found = open_.find(operand.variable);
  return found == open_.end() ? declared_bounds(model_, operand) : found->second.bounds;
}

Interval TrueBounds::of(Term term) const {
  return product_of({term.factor, term.factor}, of(term.operand));
}

bool TrueBounds::is_loose(Operand operand) const {
  const Real range = is_whole(operand) ? Real{largest_value} : Real{largest_float};
  return is_open(model_, operand) && size_of(of(operand)) > range;
}

void TrueBounds::narrow(Operand operand, Interval limits) {
  const auto found = open_.find(operand.variable);
  if (found == open_.end() || is_empty_) return;
  Open& x = found->second;
  if (is_whole(operand)) limits = {std::ceil(limits.min), std::floor(limits.max)};
  // An end that has overflowed toward the other says only that the bound is vast.
  if (limits.min == infinity) limits.min = largest_float;
  if (limits.max == -infinity) limits.max = -largest_float;
  const Interval before = std::exchange(x.bounds, overlap(x.bounds, limits));
  is_empty_ = x.bounds.empty();
  const bool is_news = std::isinf(before.min) != std::isinf(x.bounds.min) ||
                       std::isinf(before.max) != std::isinf(x.bounds.max);
  const bool has_moved = before.min != x.bounds.min || before.max != x.bounds.max;
  if (!is_news && (!has_moved || ++x.updates > most_updates_)) return;
  for (const std::size_t piece : x.pieces) {
    if (!is_queued_[piece]) queue_.push_back(piece);
    is_queued_[piece] = true;
  }
}

void TrueBounds::propagate(const Comparison& comparison) {
  if (comparison.sign != Comparison::Sign::not_equal) cap_terms(comparison.sum, 1);
  if (comparison.sign == Comparison::Sign::equal) cap_terms(comparison.sum, -1);
}

/// sign · sum ≤ 0
void TrueBounds::cap_terms(const Sum& sum, Real sign) {
  std::vector<Real> least;
  Real total = 0;
  Real bulk = 0;
  bool are_whole = true;
  for (const auto [factor, operand] : sum) {
    least.push_back(of(Term{sign * factor, operand}).min);
    if (std::isinf(least.back())) continue;
    total += least.back();
    bulk += magnitude(least.back());
    are_whole = are_whole && is_exact(least.back());
  }
  const Real error = are_whole && is_exact(bulk) ? 0
                                                 : bulk * static_cast<Real>(sum.size() + 2) *
                                                       std::numeric_limits<Real>::epsilon();
  const auto unknown = std::ranges::count_if(least, [](Real x) { return std::isinf(x); });
  for (std::size_t i = 0; i < sum.size() && std::isfinite(bulk); ++i) {
    const bool is_unknown = std::isinf(least[i]);
    if (unknown > (is_unknown ? 1 : 0) || sum[i].factor == 0) continue;
    const Real room = (is_unknown ? 0 : least[i]) - total + error;
    const Real factor = sign * sum[i].factor;
    narrow(sum[i].operand, product_of(reciprocal_of({factor, factor}), {-infinity, room}));
  }
}

void TrueBounds::propagate(const Selection& selection) {
  Interval reach;
  for (const Term option : *selection.options) reach = hull(reach, of(option));
  if (!reach.empty()) narrow(selection.result, reach);
  if (selection.rule == Selection::Rule::any) return;
  const Real sign = selection.rule == Selection::Rule::least ? 1 : -1;
  for (const Term option : *selection.options) {
    cap_terms({{1, selection.result}, {-option.factor, option.operand}}, sign);
  }
  // The greatest of x and -x.
  if (selection.options->back().factor < 0) narrow(selection.result, {0, infinity});
}

void TrueBounds::propagate(const Function& function) {
  const auto [kind, x, y, z, elementary] = function;
  switch (kind) {
    case Function::Kind::product:
      return propagate_product(x, y, z);
    case Function::Kind::ratio:
      return propagate_product(y, z, x);
    case Function::Kind::quotient:
      narrow_size(z, size_of(of(x)));
      if (of(y).min >= 0) narrow(z, hull(of(x), {0, 0}));
      narrow_size(x, product_of({0, size_of(of(z)) + 1}, loosened({0, size_of(of(y))})).max);
      return;
    case Function::Kind::remainder:
      narrow_size(z, size_of(of(y)));
      return narrow(z, hull(of(x), {0, 0}));
    case Function::Kind::power:
      return propagate_power(x, y, z);
    case Function::Kind::elementary:
      return propagate_elementary(elementary, x, z);
  }
}

void TrueBounds::propagate_product(Operand x, Operand y, Operand z) {
  narrow(z, product_of(of(x), of(y)));
  if (x == y) {
    narrow(z, {0, infinity});
    narrow(x, loosened({-std::sqrt(size_of(of(z))), std::sqrt(size_of(of(z)))}));
  }
  for (const auto& [factor, other] : {std::pair(x, y), std::pair(y, x)}) {
    narrow(factor, product_of(of(z), reciprocal_of(of(other))));
    if (is_whole(other) && (of(z).min > 0 || of(z).max < 0)) narrow_size(factor, size_of(of(z)));
  }
}

void TrueBounds::propagate_power(Operand x, Operand y, Operand z) {
  const Interval exponent = of(y);
  const bool is_fixed = exponent.min == exponent.max;
  if (of(x).min >= 0 || (is_fixed && std::fmod(exponent.min, 2) == 0)) narrow(z, {0, infinity});
  if (of(x).max <= 0 && is_fixed && magnitude(std::fmod(exponent.min, 2)) == 1) {
    narrow(z, {-infinity, 0});
  }
  if (is_whole(z)) {
    const Real base = std::max<Real>(1, size_of(of(x)));
    narrow_size(z, loosened({0, std::pow(base, std::max<Real>(0, exponent.max))}).max);
  } else if (is_finite(in_doubles(of(x))) && is_finite(in_doubles(exponent))) {
    narrow(z, power_image(in_doubles(of(x)), in_doubles(exponent), all_reals));
  }
  const Real result = std::max<Real>(1, size_of(of(z)));
  if (exponent.min > 0) narrow_size(x, loosened({0, std::pow(result, 1 / exponent.min)}).max);
  if (of(x).min > 1) {
    narrow(y, loosened({-infinity, std::log(result) / std::log(of(x).min)}));
    if (of(z).min > 0 && is_whole(z)) narrow(y, {0, infinity});
  }
}

void TrueBounds::propagate_elementary(Elementary function, Operand x, Operand z) {
  using enum Elementary;
  const Interval argument = in_doubles(of(x));
  if (function == sin || function == cos || function == tan) {
    if (function != tan) narrow_size(z, 1);
    if (is_finite(argument)) narrow(z, image(function, argument, all_reals));
    return;
  }
  // Both images take cosh from 0 up.
  narrow(z,
         image(function, function == cosh ? Interval{0, size_of(argument)} : argument, all_reals));
  if (is_empty_) return;
  const Interval source = preimage(function, in_doubles(of(z)), all_reals);
  if (!source.empty()) narrow(x, function == cosh ? hull(source, -source) : source);
}

}  // namespace facet::unbounded
