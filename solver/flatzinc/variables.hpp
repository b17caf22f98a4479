#pragma once

#include <cstddef>
#include <optional>
#include <unordered_map>
#include <vector>

#include "parser/model.hpp"
#include "solver/flatzinc/presolve/presolve.hpp"
#include "solver/kernel/store.hpp"
#include "solver/propagator/set/variable.hpp"
#include "solver/view/affine.hpp"
#include "solver/view/atom_view.hpp"
#include "solver/view/float_var.hpp"

namespace facet::flatzinc {

/// The ranges of a constant set of the model.
std::vector<Range> ranges_of(const parser::Model& model, parser::Expression set);

/// The two ends of each interval of a constant set of floats.
std::vector<double> ends_of(const parser::Model& model, parser::Expression set);

/// What stands in the store for each variable of a model: a variable, a view or an atom.
class Variables {
 public:
  /// Makes those that presolve keeps, and posts its comparisons. It must outlive this.
  Variables(const parser::Model& model, const Presolve& presolve, Store& store);

  // An integer or Boolean variable of the model, as the kind of view that the caller can take. If
  // that kind cannot say what presolve found, the variable is made after all, and linked.
  AffineView affine(std::size_t index);
  ShiftedVar shifted(std::size_t index);
  IntVar integer(std::size_t index);
  Literal literal(std::size_t index);
  AtomView proposition(std::size_t index);

  /// The variable of the store that is fixed just when this one is; none for an atom.
  std::optional<IntVar> carrier(std::size_t index) const;
  /// The carrier, the variable of an atom, or the first half of a set. Not for a float.
  VariableId subject_of(std::size_t index) const;
  /// In a solution.
  Value value(std::size_t index) const;

  SetVar set(std::size_t index) const { return set_variable_at(store_, *variables_[index]); }
  FloatVar floating(std::size_t index) const { return FloatVar(*variables_[index]); }
  /// A fixed variable, for a literal in a variable's place.
  IntVar constant(Value value);
  FloatVar constant_float(double value);
  SetVar constant_set(parser::Expression set);

  /// How many variables of this type the store holds for the model.
  std::size_t count(parser::Type type) const { return counts_[static_cast<std::size_t>(type)]; }

 private:
  Variable& make(const parser::Variable& declared, Range limits);
  Variable& make_float(const parser::Variable& declared);
  Variable& make_set(const parser::Variable& declared);
  Variable& keep(std::size_t index, Variable& x);
  IntVar base(std::uint32_t index);
  AtomView atom_of(Condition condition) const;
  AtomView atom_of(std::uint32_t base) const { return atom_of(*presolve_.condition_of(base)); }
  void post_comparisons();
  std::vector<Range> allowed_bases(std::size_t index) const;

  const parser::Model& model_;
  const Presolve& presolve_;
  Store& store_;
  std::vector<Variable*> variables_;  ///< Null for those not made.
  std::unordered_map<Value, Variable*> constants_;
  std::unordered_map<Value, Variable*> constant_floats_;  ///< By ordinal.
  std::unordered_map<std::int32_t, SetVar> constant_sets_;
  std::array<std::size_t, 4> counts_{};
};

}  // namespace facet::flatzinc
