#include "solver/search/lns/neighbourhood_chooser.hpp"

#include <algorithm>
#include <cmath>

namespace facet {

NeighbourhoodChooser::NeighbourhoodChooser(const Neighbourhoods& all, Means means,
                                           const Parameters& parameters, std::uint64_t seed)
    : random_(seed), bandit_(parameters) {
  for (const auto& neighbourhood : all) {
    for (const bool by_activity : {true, false}) {
      if (by_activity ? !means.activity : means.activity && !means.stages) continue;
      arms_.push_back(
          {neighbourhood.get(), by_activity, AdaptiveSize(parameters.real("lns.first_size"))});
      bandit_.add(0);
    }
  }
}

Restriction NeighbourhoodChooser::next(const model::Assignment& base) {
  for (std::size_t i = 0; i < arms_.size(); ++i) {
    bandit_.set_share(i, arms_[i].neighbourhood->is_ready() ? 1 : 0);
  }
  current_ = bandit_.next();
  return arms_[current_].neighbourhood->restrict(base, arms_[current_].size.part(), random_);
}

void AdaptiveSize::adjust(bool was_exhausted, std::uint64_t failures) {
  // It moves the odds of being free, so that steps are as fine near all as near none.
  const double step =
      1 + std::max(was_exhausted && failures <= 1 ? 0.3 : 0.1, 1 / std::sqrt(++adjustments_));
  const double odds = part_ / (1 - part_) * (was_exhausted ? step : 1 / step);
  part_ = std::clamp(odds / (1 + odds), 1e-5, 0.95);
}

}  // namespace facet
