#pragma once

#include "solver/search/branch/float_precision.hpp"
#include "solver/search/solution.hpp"
#include "solver/view/int_var.hpp"

namespace facet {

/// Its values are the kernel's, so those of a float are ordinals.
struct Objective {
  IntVar x;  ///< Only the bounds mean anything if it is a float.
  bool is_maximised;

  bool is_float() const { return x.variable().role == Role::floating; }

  /// The best value that the domain still allows.
  Value best() const { return is_maximised ? x.max() : x.min(); }
  Value value_in(const Solution& solution) const { return solution.value_of(x.variable().id); }
  /// The objective as a number to minimise.
  double cost_at(Value value) const {
    return (is_maximised ? -1 : 1) * (is_float() ? float_at(value) : static_cast<double>(value));
  }
  Atom no_better_than(Value value) const {
    return {x.variable().id, is_maximised ? Relation::at_most : Relation::at_least, value};
  }
  Atom better_than(Value value) const {
    return is_maximised ? x.at_least(step_above(value)) : x.at_most(-step_above(-value));
  }

 private:
  Value step_above(Value value) const {
    if (!is_float()) return value + 1;
    return ordinal_of(float_at(value) + precision_at(float_at(value)));
  }
};

}  // namespace facet
