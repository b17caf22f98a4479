#include "solver/search/solution.hpp"

#include <algorithm>

namespace facet {

Solution Solution::held_by(const Store& store, std::uint32_t count) {
  Solution solution;
  solution.values.reserve(count);
  for (std::uint32_t i = 0; i < count; ++i) {
    const Variable& x = store.variable(VariableId{i});
    solution.values.push_back(x.min);
    if (x.is_set_half()) solution.set_halves[x.id] = to_vector(DomainRanges(x));
  }
  return solution;
}

bool Solution::holds(Atom atom) const {
  const Value value = value_of(atom.variable);
  if (atom.relation == Relation::at_least) return value >= atom.value;
  if (atom.relation == Relation::at_most) return value <= atom.value;
  bool is_present = value == atom.value;
  if (const auto half = set_halves.find(atom.variable); half != set_halves.end()) {
    const auto run = std::ranges::lower_bound(half->second, atom.value, {}, &Range::max);
    is_present = run != half->second.end() && run->min <= atom.value;
  }
  return is_present == (atom.relation == Relation::equal);
}

}  // namespace facet
