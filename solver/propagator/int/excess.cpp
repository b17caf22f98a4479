#include "solver/propagator/int/excess.hpp"

#include <utility>

namespace facet {
namespace {

/// Of the bounds that the slack can move, takes the latest: the clause then jumps back furthest.
void weaken_latest(const InferenceLog& log, std::vector<Gain>& gains, Wide slack) {
  Atom* latest = nullptr;
  Position latest_position = at_root;
  Wide latest_weight = 1;
  for (auto& [bound, amount] : gains) {
    if (amount == 0) continue;
    const Wide distance =
        magnitude(Wide{bound.value} - log.root_bound(bound.variable, bound.relation));
    if (distance == 1) continue;
    const Wide weight = amount == distance ? 1 : amount / distance;
    if (weight > slack) continue;
    const Position position = log.position_of_bound(bound);
    if (position < latest_position) continue;
    latest = &bound;
    latest_position = position;
    latest_weight = weight;
  }
  if (latest == nullptr) return;
  const auto steps = static_cast<Value>(latest_weight == 1 ? slack : slack / latest_weight);
  latest->value += latest->relation == Relation::at_least ? -steps : steps;
}

}  // namespace

void explain_within(Reason& why, const Past& past, std::vector<Gain>& gains, Wide slack) {
  for (Gain& gain : gains) {
    if (gain.amount <= slack) slack -= std::exchange(gain.amount, 0);
  }
  if (slack > 0) weaken_latest(past.log(), gains, slack);
  for (const Gain& gain : gains) {
    if (gain.amount != 0) why.add(gain.bound);
  }
}

}  // namespace facet
