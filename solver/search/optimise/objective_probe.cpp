#include "solver/search/optimise/objective_probe.hpp"

#include <algorithm>

namespace facet {

void ObjectiveProbe::record_solution(Value value, std::uint64_t conflicts) {
  const bool was_easy = conflicts - conflicts_before_ <= parameters_.count("probe.easy_conflicts");
  easy_streak_ = was_easy ? easy_streak_ + 1 : 0;
  if (best_ && (easy_streak_ >= parameters_.whole("probe.streak") || (step_ > 0 && was_easy))) {
    step_ = saturate(Wide{2} * magnitude(value - *best_));
  }
  best_ = value;
  conflicts_before_ = conflicts;
}

std::optional<Atom> ObjectiveProbe::propose() {
  if (step_ < 2) return std::nullopt;
  step_ = std::min(step_, magnitude(objective_.best() - *best_) / 2);
  if (step_ < 2) return std::nullopt;
  return objective_.better_than(*best_ + (objective_.is_maximised ? step_ - 1 : 1 - step_));
}

bool ObjectiveProbe::gives_up(std::uint64_t conflicts) {
  if (step_ < 2 || conflicts - conflicts_before_ < parameters_.count("probe.patience"))
    return false;
  step_ /= parameters_.whole("probe.shrinkage");
  easy_streak_ = 0;
  conflicts_before_ = conflicts;
  return true;
}

}  // namespace facet
