#pragma once

#include <array>
#include <tuple>
#include <vector>

#include "solver/propagator/diagram/diagrams.hpp"
#include "solver/view/set_var.hpp"

namespace facet {

/// Builds the diagram of a constraint at the root, and collects its operands. It throws BddTooLarge
/// for one that is neither fixed nor held as a diagram.
class Formula {
 public:
  explicit Formula(Diagrams& diagrams) : diagrams_(diagrams) {}

  BddManager& bdds() const { return diagrams_.bdds(); }
  const std::vector<DiagramSet*>& operands() const { return operands_; }

  /// element ∈ s
  Bdd has(SetVar s, Value element);

  /// `then(v)` for the value v of x.
  Bdd select(IntVar x, auto&& then) {
    if (x.fixed()) return then(x.min());
    const DiagramSet& set = operand(x.variable());
    Bdd result = Bdd::never;
    for (std::size_t i = set.elements.size(); i-- > 0;) {
      if (!x.contains(set.elements[i])) continue;
      const Bdd chosen = then(set.elements[i]);
      result = bdds().choose(bdds().literal(set.bit(i), true), chosen, result);
    }
    return result;
  }

  /// Calls `visit` with `has` of each set, for each element of any from the greatest down.
  template <std::same_as<SetVar>... Sets>
  void for_each_element(auto&& visit, Sets... sets) {
    for (const Value element : descending_elements({sets...})) {
      // Braces take them from left to right.
      std::apply(visit, std::array{has(sets, element)...});
    }
  }

  /// That `holds` of each element.
  Bdd for_all(auto&& holds, auto... sets) {
    Bdd result = Bdd::always;
    for_each_element([&](auto... bits) { result = bdds().both(holds(bits...), result); }, sets...);
    return result;
  }

 private:
  const DiagramSet& operand(const Variable& variable);
  static std::vector<Value> descending_elements(std::initializer_list<SetVar> sets);

  Diagrams& diagrams_;
  std::vector<DiagramSet*> operands_;
  std::size_t bit_count_ = 0;
};

}  // namespace facet
