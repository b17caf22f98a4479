#pragma once

#include <cstddef>
#include <optional>
#include <unordered_map>
#include <vector>

#include "parser/model.hpp"
#include "solver/kernel/store.hpp"
#include "solver/propagator/set/variable.hpp"
#include "solver/view/float_var.hpp"
#include "solver/view/int_var.hpp"

namespace facet::flatzinc {

/// The ranges of a constant set of the model.
std::vector<Range> ranges_of(const parser::Model& model, parser::Expression set);

/// The two ends of each interval of a constant set of floats.
std::vector<double> ends_of(const parser::Model& model, parser::Expression set);

/// The store's variable for each variable of a model.
class Variables {
 public:
  /// Makes them all. An integer defined by `bool2int` shares the Boolean's variable.
  Variables(const parser::Model& model, Store& store);

  /// For an integer or Boolean variable of the model.
  IntVar integer(std::size_t index) const { return IntVar(*variables_[index]); }
  SetVar set(std::size_t index) const { return set_variable_at(store_, *variables_[index]); }
  FloatVar floating(std::size_t index) const { return FloatVar(*variables_[index]); }
  /// A fixed variable, for a literal in a variable's place.
  IntVar constant(Value value);
  FloatVar constant_float(double value);
  SetVar constant_set(parser::Expression set);

  /// How many variables of this type the store holds for the model.
  std::size_t count(parser::Type type) const { return counts_[static_cast<std::size_t>(type)]; }

 private:
  Variable& make(const parser::Variable& declared);
  Variable& make_float(const parser::Variable& declared);
  Variable& make_set(const parser::Variable& declared);

  const parser::Model& model_;
  Store& store_;
  std::vector<Variable*> variables_;
  std::unordered_map<Value, Variable*> constants_;
  std::unordered_map<Value, Variable*> constant_floats_;  ///< By ordinal.
  std::unordered_map<std::int32_t, SetVar> constant_sets_;
  std::array<std::size_t, 4> counts_{};
};

}  // namespace facet::flatzinc
