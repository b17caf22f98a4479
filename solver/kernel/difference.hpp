#pragma once

#include <algorithm>
#include <optional>
#include <unordered_map>

#include "solver/kernel/variable.hpp"

namespace facet {

/// The bounds that some variables had a while ago.
using EarlierBounds = std::unordered_map<const Variable*, Range>;

/// factor · x. With a factor of 0 it is the constant 0.
struct Multiple {
  Variable* x;
  Wide factor;

  Wide min() const { return factor * (factor > 0 ? x->min : x->max); }
  Atom at_min() const {
    return factor > 0   ? Atom{x->id, Relation::at_least, x->min}
           : factor < 0 ? Atom{x->id, Relation::at_most, x->max}
                        : Atom::constant(true);
  }
  Multiple operator-() const { return {x, -factor}; }
};

/// to ≥ from + weight
struct DifferenceBound {
  Multiple from;
  Multiple to;
  Wide weight;

  DifferenceBound operator!() const { return {to, from, 1 - weight}; }
};

/// What an inequality says of two of its terms, with the others at their least. `excess` is by how
/// much it would be broken with all at their least. None if a path of such could overflow.
inline std::optional<DifferenceBound> difference_of(Multiple first, Multiple second, Wide excess) {
  constexpr Wide largest_factor = Wide{1} << 32;
  constexpr Wide largest_weight = Wide{1} << 96;
  const Wide gap = excess - first.min() - second.min();
  if (magnitude(first.factor) == 1 && magnitude(second.factor) == 1 &&
      magnitude(gap) <= largest_weight) {
    return DifferenceBound{first, -second, gap};
  }
  // Dividing by the common factor makes the multiples of different inequalities match up.
  const Wide common =
      std::max<Wide>(1, common_factor(magnitude(first.factor), magnitude(second.factor)));
  const Wide weight = ceil_div(gap, common);
  if (std::max(magnitude(first.factor), magnitude(second.factor)) / common > largest_factor ||
      magnitude(weight) > largest_weight) {
    return std::nullopt;
  }
  return DifferenceBound{
      {first.x, first.factor / common}, {second.x, -second.factor / common}, weight};
}

}  // namespace facet
