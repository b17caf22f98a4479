#include "solver/propagator/diagram/formula.hpp"

#include <algorithm>
#include <functional>

#include "solver/iter/values.hpp"

namespace facet {

const DiagramSet& Formula::operand(const Variable& variable) {
  // The operations recurse once for each bit.
  constexpr std::size_t most_bits = 2048;
  DiagramSet* const set = diagrams_.find(variable);
  if (set == nullptr) throw BddTooLarge();
  if (std::ranges::find(operands_, set) == operands_.end()) {
    operands_.push_back(set);
    bit_count_ += set->elements.size();
    if (bit_count_ > most_bits) throw BddTooLarge();
  }
  return *set;
}

Bdd Formula::has(SetVar s, Value element) {
  if (s.has(element) || !s.may_have(element)) return s.has(element) ? Bdd::always : Bdd::never;
  const DiagramSet& set = operand(s.possible());
  const auto place = std::ranges::lower_bound(set.elements, element) - set.elements.begin();
  return bdds().literal(set.bit(place), true);
}

std::vector<Value> Formula::descending_elements(std::initializer_list<SetVar> sets) {
  std::vector<Value> elements;
  for (const SetVar& s : sets) {
    if (s.upper_size() > Value{DiagramSet::most_elements}) throw BddTooLarge();
    for_each_value(s.upper(), [&](Value element) { elements.push_back(element); });
  }
  std::ranges::sort(elements, std::greater());
  elements.erase(std::unique(elements.begin(), elements.end()), elements.end());
  return elements;
}

}  // namespace facet
