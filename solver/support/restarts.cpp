#include "solver/support/restarts.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace facet {

std::uint64_t luby(std::uint64_t index) {
  // The sequence up to 2^k - 1 is the one up to 2^(k-1) - 1 twice over, then 2^(k-1).
  while (!std::has_single_bit(index + 1)) index -= std::bit_floor(index) - 1;
  return (index + 1) / 2;
}

std::uint64_t RestartPolicy::limit(std::uint64_t restarts) const {
  constexpr double never = 1e18;
  const auto run = static_cast<double>(restarts);
  // A limit that never grew could repeat one run for ever.
  const double creep = std::floor(run / 16);
  const auto unit = static_cast<double>(scale);
  double failures = never;
  switch (kind) {
    case Kind::none:
      break;
    case Kind::constant:
      failures = unit + creep;
      break;
    case Kind::linear:
      failures = unit * (run + 1);
      break;
    case Kind::luby:
      failures = unit * static_cast<double>(luby(restarts + 1));
      break;
    case Kind::geometric:
      failures = std::max(unit * std::pow(base, run), unit + creep);
  }
  return static_cast<std::uint64_t>(std::min(failures, never));
}

}  // namespace facet
