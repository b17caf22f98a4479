#pragma once

#include "solver/model/model.hpp"
#include "solver/propagator/float/arithmetic.hpp"

// An open variable is an integer or float that lacks a declared bound. The solver holds it within a
// range, and the arguments in this folder do not. They take a Model as it was read, since presolve
// turns the ends of that range into bounds.
namespace facet::unbounded {

/// A number in a constraint: a variable, or else a constant.
struct Operand {
  model::VariableIndex variable = model::no_variable;
  Real constant = 0;
  bool is_float = false;

  static constexpr Operand of(Real number) { return {model::no_variable, number}; }
  friend bool operator==(Operand, Operand) = default;
};

Operand operand_for(const Model& model, model::VariableIndex x);
Operand operand_for(model::Term x);
inline Operand operand_for(model::FloatTerm x) { return {x.variable, x.constant, true}; }
Operand objective_of(const Model& model);

/// From the least element to the greatest, where an end that was written as infinity is that.
Interval bounds_of(const Model& model, model::IntSet set);
/// The bounds of a constant, or those that a variable was declared with.
Interval declared_bounds(const Model& model, Operand operand);
bool is_open(const Model& model, Operand operand);

inline bool is_finite(Interval bounds) { return bounds.min > -infinity && bounds.max < infinity; }
inline Real size_of(Interval bounds) { return std::max(-bounds.min, bounds.max); }

}  // namespace facet::unbounded
