#include "solver/lp/whole_weights.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace facet::lp {
namespace {

constexpr Real largest_denominator = 0x1p24;

/// That of the first convergent of its continued fraction that is near enough.
Real denominator_of(Real x) {
  Real previous = 0;
  Real denominator = 1;
  for (Real rest = x - std::floor(x); denominator <= largest_denominator;) {
    if (magnitude(x * denominator - std::round(x * denominator)) <= 1e-13L * x * denominator) break;
    const Real whole = std::floor(1 / rest);
    rest = 1 / rest - whole;
    previous = std::exchange(denominator, whole * denominator + previous);
  }
  return denominator;
}

}  // namespace

void make_whole(std::vector<Multiplier>& multipliers) {
  Real least = infinity;
  for (const Multiplier& each : multipliers) least = std::min(least, magnitude(each.weight));
  Real common = 1;
  for (const Multiplier& each : multipliers) {
    common *= denominator_of(magnitude(each.weight) / least * common);
    if (!(common <= largest_denominator)) return;
  }
  for (Multiplier& each : multipliers) each.weight = std::round(each.weight / least * common);
}

}  // namespace facet::lp
