#include "solver/search/lns/constraint_graph.hpp"

#include <algorithm>
#include <utility>

namespace facet {

ConstraintGraph::ConstraintGraph(const std::vector<std::vector<model::VariableIndex>>& scopes,
                                 std::uint32_t variable_count)
    : scopes_(scopes),
      scopes_of_(variable_count),
      variable_stamps_(variable_count),
      scope_stamps_(scopes.size()) {
  for (std::uint32_t scope = 0; scope < scopes.size(); ++scope) {
    for (const model::VariableIndex variable : scopes[scope]) scopes_of_[variable].push_back(scope);
  }
}

void ConstraintGraph::spread(std::span<const model::VariableIndex> seeds, Random& random,
                             const std::function<bool(model::VariableIndex)>& visit) {
  ++stamp_;
  for (std::vector<model::VariableIndex>& arrivals : arrivals_) arrivals.clear();
  // A ring of buckets, one for each tick, in place of a heap (Dial's algorithm).
  constexpr double ticks_per_variable = 4;
  std::size_t pending = seeds.size();
  arrivals_[0].assign(seeds.begin(), seeds.end());
  for (std::size_t now = 0; pending > 0; ++now) {
    std::vector<model::VariableIndex>& arrivals = arrivals_[now % horizon];
    for (; !arrivals.empty(); --pending) {
      std::swap(arrivals[random.below(arrivals.size())], arrivals.back());
      const model::VariableIndex variable = arrivals.back();
      arrivals.pop_back();
      if (std::exchange(variable_stamps_[variable], stamp_) == stamp_) continue;
      if (!visit(variable)) return;
      const std::vector<std::uint32_t>& own = scopes_of_[variable];
      // A variable that is in everything is as little of a link as such a constraint.
      const double delay = static_cast<double>(own.size()) / 8;
      for (const std::uint32_t scope : own) {
        if (std::exchange(scope_stamps_[scope], stamp_) == stamp_) continue;
        const double length = static_cast<double>(scopes_[scope].size()) + delay;
        const double ticks = std::min(ticks_per_variable * length, 0.9 * horizon);
        for (const model::VariableIndex other : scopes_[scope]) {
          if (variable_stamps_[other] == stamp_) continue;
          const auto wait = static_cast<std::size_t>(ticks * (0.1 + random.fraction()));
          arrivals_[(now + wait) % horizon].push_back(other);
          ++pending;
        }
      }
    }
  }
}

}  // namespace facet
