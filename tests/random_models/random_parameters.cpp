#include "tests/random_models/random_parameters.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/core.h>

#include "solver/support/parameter_table.hpp"
#include "tests/random_models/dice.hpp"

namespace facet::random_models {
namespace {

/// An open model must be settled soon and with a claim, which these may rightly prevent. With no
/// share for bounds, say, neighbourhoods improve a wide objective by small steps.
bool limits_wide_reasoning(std::string_view name) {
  return std::ranges::any_of(std::array{"unbounded.", "creep.", "stall.", "cases.", "probe.",
                                        "free.", "search.", "presolve."},
                             [&](const char* group) { return name.starts_with(group); });
}

double any_value(const Parameter& parameter, Dice& dice) {
  const auto [least, most] = parameter.limits;
  if (dice.one_in(3)) return least;
  if (dice.one_in(8)) return most;
  const double top = dice.one_in(4) ? most : parameter.default_value;
  const double part = dice.between(0, 1000) / 1000.0;
  if (!parameter.is_whole) return std::min(most, least + part * (top - least));
  return std::min(most, least + std::round(std::pow(top - least + 1, part) - 1));
}

}  // namespace

std::vector<std::string> random_parameters(std::uint64_t seed, Models models) {
  Dice dice(~seed);
  std::vector<std::string> settings;
  if (dice.one_in(4)) return settings;
  const int rarity = dice.pick(std::array{1, 3, 10});
  for (const Parameter& parameter : parameter_table) {
    if (!dice.one_in(rarity) || (models == Models::open && limits_wide_reasoning(parameter.name)))
      continue;
    // A heuristic cannot end early, so much work for it only takes time.
    if (parameter.name == "local.turn_work" || parameter.name == "tactic.opening_work") continue;
    const double value = any_value(parameter, dice);
    settings.push_back(parameter.is_whole ? fmt::format("{}={:.0f}", parameter.name, value)
                                          : fmt::format("{}={}", parameter.name, value));
  }
  return settings;
}

}  // namespace facet::random_models
