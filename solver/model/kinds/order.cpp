#include "solver/model/kinds/order.hpp"
#include "solver/model/values.hpp"

#include <algorithm>
#include <map>

namespace facet::model {

bool Lex::holds(Values xs, Values ys, bool is_strict) {
  return is_strict ? std::ranges::lexicographical_compare(xs, ys)
                   : !std::ranges::lexicographical_compare(ys, xs);
}

bool PrecedeChain::holds(Values chain, Values xs) {
  std::map<Value, std::size_t> first_place;
  for (std::size_t i = 0; i < xs.size(); ++i) first_place.emplace(xs[i], i);
  for (std::size_t k = 1; k < chain.size(); ++k) {
    const auto before = first_place.find(chain[k - 1]);
    const auto after = first_place.find(chain[k]);
    if (after == first_place.end()) continue;
    if (before == first_place.end() || before->second >= after->second) return false;
  }
  return true;
}

bool PrecedeSequence::holds(Values xs) {
  Value highest = 0;
  for (const Value x : xs) {
    if (x > highest + 1) return false;
    highest = std::max(highest, x);
  }
  return true;
}

bool ArgMinimum::holds(Values xs, Value first, Value index) {
  return !xs.empty() && index - first == std::ranges::min_element(xs) - xs.begin();
}

bool ArgMaximum::holds(Values xs, Value first, Value index) {
  return !xs.empty() && index - first == std::ranges::max_element(xs) - xs.begin();
}

bool Sorting::holds(Values xs, Values ranks, Values ys) {
  for (std::size_t i = 0; i < xs.size(); ++i) {
    if (!has_index(ys, ranks[i] - 1) || ys[ranks[i] - 1] != xs[i]) return false;
  }
  return std::ranges::is_sorted(ys) && distinct(ranks).size() == ranks.size();
}

}  // namespace facet::model
