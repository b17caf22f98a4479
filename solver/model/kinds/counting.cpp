#include "solver/model/kinds/counting.hpp"

#include <map>

#include "solver/model/values.hpp"

namespace facet::model {

bool Count::holds(Values xs, Value value, Occurs occurs, Value n) {
  const Value count = std::ranges::count(xs, value);
  return (occurs == Occurs::at_most || count >= n) && (occurs == Occurs::at_least || count <= n);
}

bool NValue::holds(Value n, Values xs) { return std::ssize(distinct(xs)) == n; }

bool GlobalCardinality::holds(Values xs, Values cover, Values counts) {
  std::map<Value, Value> occurrences;
  for (const Value x : xs) ++occurrences[x];
  return std::ranges::equal(cover, counts, {}, [&](Value value) { return occurrences[value]; });
}

bool BinPacking::holds(Values loads, Value first, Values bins, Values weights) {
  std::vector<Wide> packed(loads.size());
  for (std::size_t i = 0; i < bins.size(); ++i) {
    if (!has_index(loads, bins[i] - first)) return false;
    packed[bins[i] - first] += weights[i];
  }
  return std::equal(packed.begin(), packed.end(), loads.begin());
}

}  // namespace facet::model
