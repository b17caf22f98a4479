#include "solver/search/optimise/bandit.hpp"

#include <limits>

namespace facet {

std::size_t Bandit::next() const {
  Arm total{0};
  for (const Arm& arm : arms_) {
    if (arm.share == 0) continue;
    total = {total.share + arm.share, total.work + arm.work};
  }
  // The added work keeps one lucky, short try from taking everything.
  const auto rate_of = [&](const Arm& arm) {
    return arm.reward / (arm.work + total.work / 20 + 1);
  };
  double total_rate = std::numeric_limits<double>::min();
  for (const Arm& arm : arms_) total_rate += arm.share == 0 ? 0 : rate_of(arm);
  const double earned = parameters_.real("bandit.earned_share") * successes_ / (successes_ + 0.5);

  std::size_t best = 0;
  double least_service = std::numeric_limits<double>::infinity();
  for (std::size_t i = 0; i < arms_.size(); ++i) {
    const Arm& arm = arms_[i];
    if (arm.share == 0) continue;
    const double due = (1 - earned) * arm.share / total.share + earned * rate_of(arm) / total_rate;
    if (arm.work / due < least_service) {
      least_service = arm.work / due;
      best = i;
    }
  }
  return best;
}

void Bandit::record(std::size_t arm, std::uint64_t work, Reward reward) {
  const double spent = static_cast<double>(work) + 1;
  total_work_ += spent;
  // The memory grows with the run, as progress gets rarer.
  const double retention = total_work_ / (total_work_ + parameters_.real("bandit.fading") * spent);
  for (Arm& each : arms_) {
    each.work *= retention;
    each.reward *= retention;
  }
  arms_[arm].work += spent;
  arms_[arm].reward += reward.gain;
  successes_ = retention * successes_ + reward.success;
}

}  // namespace facet
