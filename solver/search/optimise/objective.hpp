#pragma once

#include "solver/model/assignment.hpp"
#include "solver/model/model.hpp"
#include "solver/search/branch/float_precision.hpp"
#include "solver/view/int_var.hpp"

namespace facet {

/// Its values are the kernel's, so those of a float are ordinals.
struct Objective {
  IntVar x;  ///< Only the bounds mean anything if it is a float.
  bool is_maximised;

  bool is_float() const { return x.variable().role == Role::floating; }

  /// The best value that the domain still allows.
  Value best() const { return is_maximised ? x.max() : x.min(); }
  bool prefers(Value a, Value b) const { return is_maximised ? a > b : a < b; }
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

/// The value that a solution gives the variable of the Objective. 0 if there is none.
inline Value searched_value(const Model& model, const model::Assignment& solution) {
  if (!model.objective) return 0;
  const auto* whole = std::get_if<model::Term>(&model.objective->total);
  if (whole == nullptr)
    return ordinal_of(solution[std::get<model::FloatTerm>(model.objective->total)]);
  return is_constant(*whole) ? whole->amount : solution.integer(whole->variable);
}

}  // namespace facet
