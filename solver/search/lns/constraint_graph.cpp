#include "solver/search/lns/constraint_graph.hpp"

#include <queue>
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
  using Arrival = std::pair<double, model::VariableIndex>;
  std::priority_queue<Arrival, std::vector<Arrival>, std::greater<>> arrivals;
  for (const model::VariableIndex seed : seeds) arrivals.emplace(random.fraction() / 10, seed);
  while (!arrivals.empty()) {
    const auto [time, variable] = arrivals.top();
    arrivals.pop();
    if (std::exchange(variable_stamps_[variable], stamp_) == stamp_) continue;
    if (!visit(variable)) return;
    const std::vector<std::uint32_t>& own = scopes_of_[variable];
    // A variable that is in everything is as little of a link as such a constraint.
    const double delay = static_cast<double>(own.size()) / 8;
    for (const std::uint32_t scope : own) {
      if (std::exchange(scope_stamps_[scope], stamp_) == stamp_) continue;
      const double length = static_cast<double>(scopes_[scope].size()) + delay;
      for (const model::VariableIndex other : scopes_[scope]) {
        if (variable_stamps_[other] == stamp_) continue;
        arrivals.emplace(time + length * (0.1 + random.fraction()), other);
      }
    }
  }
}

}  // namespace facet
