#pragma once

#include <bitset>
#include <vector>

#include "solver/kernel/variable.hpp"
#include "solver/support/bdd.hpp"

namespace facet {

/// The exact domain of a set, as a diagram with a bit for each element. An integer x has one as
/// {x}.
/// Source: Hawkins, Lagoon and Stuckey, "Solving Set Constraint Satisfaction Problems using
/// ROBDDs".
struct DiagramSet {
  static constexpr std::size_t most_elements = 255;
  using Sizes = std::bitset<most_elements + 1>;

  /// What the sets of a domain have between them. The bitsets are by place in `elements`.
  struct Outline {
    std::bitset<most_elements> may_have;
    std::bitset<most_elements> may_lack;
    Sizes sizes;
  };

  std::uint32_t owner() const { return index_of(variable->id); }
  Bit bit(std::size_t place) const { return {ranks[place], owner()}; }

  /// That the set's size is within `sizes`, which are not negative. O(elements · sizes.max).
  Bdd has_size(BddManager& bdds, Range sizes) const;
  /// O(nodes of the domain).
  Outline outline(BddManager& bdds) const;

  /// Its subscribers to Event::domain hear when `domain` changes.
  Variable* variable;
  std::vector<Value> elements;      ///< Those that it could have when it was made, ascending.
  std::vector<std::int32_t> ranks;  ///< Of their bits, ascending.
  struct {
    Bdd now = Bdd::always;
    Bdd at_root = Bdd::always;
  } domain = {};
};

}  // namespace facet
