#include "solver/model/kinds/distinct.hpp"

#include "solver/model/int_sets.hpp"
#include "solver/model/values.hpp"

namespace facet::model {

bool AllDifferent::holds(Values xs, IntSet exceptions) {
  // A listing over several processes checks each solution, and pairs beat sorting while they are
  // few.
  if (xs.size() <= 32 && exceptions.empty())
    return std::ranges::all_of(xs, [&](Value x) { return std::ranges::count(xs, x) == 1; });
  std::vector<Value> values(xs.begin(), xs.end());
  std::erase_if(values, [&](Value x) { return contains(exceptions, x); });
  return distinct(values).size() == values.size();
}

bool DistinctDifferences::holds(Values xs, Values ys) {
  std::vector<Value> differences(xs.size());
  std::ranges::transform(xs, ys, differences.begin(), std::minus());
  return AllDifferent::holds(differences, {});
}

bool Inverse::holds(Values xs, Value x_first, Values ys, Value y_first) {
  for (Value i = 0; i < std::ssize(xs); ++i) {
    if (!has_index(ys, xs[i] - y_first) || ys[xs[i] - y_first] != x_first + i) return false;
  }
  return xs.size() == ys.size();
}

}  // namespace facet::model
