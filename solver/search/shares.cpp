#include "solver/search/shares.hpp"

#include <limits>

namespace facet {

std::size_t Shares::next() const {
  Way total{0};
  for (const Way& way : ways_) {
    if (way.share == 0) continue;
    total = {total.share + way.share, total.work + way.work, total.reward + way.reward};
  }
  // The added work keeps one lucky, short try from taking everything.
  const auto rate_of = [&](const Way& way) {
    return way.reward / (way.work + total.work / 20 + 1);
  };
  double total_rate = std::numeric_limits<double>::min();
  for (const Way& way : ways_) total_rate += way.share == 0 ? 0 : rate_of(way);
  const double earned = 0.85 * total.reward / (total.reward + 0.5);

  std::size_t best = 0;
  double least_service = std::numeric_limits<double>::infinity();
  for (std::size_t i = 0; i < ways_.size(); ++i) {
    const Way& way = ways_[i];
    if (way.share == 0) continue;
    const double due = (1 - earned) * way.share / total.share + earned * rate_of(way) / total_rate;
    if (way.work / due < least_service) {
      least_service = way.work / due;
      best = i;
    }
  }
  return best;
}

void Shares::record(std::size_t way, std::uint64_t work, double reward) {
  const double spent = static_cast<double>(work) + 1;
  total_work_ += spent;
  // The memory grows with the run, as progress gets rarer.
  const double retention = total_work_ / (total_work_ + 5 * spent);
  for (Way& each : ways_) {
    each.work *= retention;
    each.reward *= retention;
  }
  ways_[way].work += spent;
  ways_[way].reward += reward;
}

}  // namespace facet
