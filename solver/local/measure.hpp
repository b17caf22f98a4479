#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "solver/local/operands.hpp"
#include "solver/model/assignment.hpp"
#include "solver/model/model.hpp"
#include "solver/support/random.hpp"

namespace facet::local {

using model::Literal;
using model::Term;
using model::VariableIndex;

/// A change that would help a constraint. With no value, any change of the variable might.
struct Repair {
  VariableIndex variable = model::no_variable;
  std::optional<Value> value = {};
};

/// The value nearest to `wanted` that a term can take, on the far side from `now`.
inline Repair towards(Term x, Value now, Wide wanted) {
  if (is_constant(x)) return {};
  const Wide shifted = wanted - x.amount;
  const bool rounds_up = (wanted > now) == (x.factor > 0);
  return {x.variable, saturate(rounds_up ? ceil_div<Wide>(shifted, x.factor)
                                         : floor_div<Wide>(shifted, x.factor))};
}

inline Repair making_true(Literal b) {
  return {b.variable, b.relation == Relation::not_equal ? std::nullopt : std::optional(b.value)};
}

/// What all measures of one search share.
struct Setting {
  const Model& model;
  model::Assignment values;
  Random random;
  std::uint64_t work = 0;  ///< In the units of the engines.

  const auto& pick(const auto& list) { return list[random.below(std::ssize(list))]; }
};

/// How far the current values are from meeting one constraint, kept up to date as they change. It
/// knows nothing of the enforcing literal.
class Measure {
 public:
  explicit Measure(Setting& setting) : setting_(setting) {}
  virtual ~Measure() = default;

  /// Each change of an operand is told before anything is asked. A literal is 0 or 1.
  virtual void update(Place /*place*/, Value /*before*/, Value /*after*/) {}
  /// Zero exactly if the constraint holds. A step of one variable is worth about 1.
  virtual double violation() = 0;
  /// For an operand that it can define, the value that would meet it.
  virtual std::optional<Value> result_at(Place /*place*/) { return std::nullopt; }
  /// A random step towards holding. No variable means that it has no advice.
  virtual Repair repair() { return {}; }
  /// The same towards failing.
  virtual Repair spoil() { return {}; }

 protected:
  Value value_of(const auto& operand) const { return setting_.values[operand]; }
  Repair setting_to(Term x, Wide wanted) const { return towards(x, value_of(x), wanted); }
  static double distance(Wide x, Wide y) { return static_cast<double>(magnitude(x - y)); }

  Setting& setting_;
};

using MeasurePointer = std::unique_ptr<Measure>;

/// A kind with no measure of its own is judged by its meaning, as 0 or 1.
MeasurePointer measure_of(const model::Constraint& constraint, Setting& setting);

// Each of these is null unless the kind is of its family.
MeasurePointer linear_measure(const model::Constraint& constraint, Setting& setting);
MeasurePointer boolean_measure(const model::Constraint& constraint, Setting& setting);
MeasurePointer function_measure(const model::Constraint& constraint, Setting& setting);
MeasurePointer counting_measure(const model::Constraint& constraint, Setting& setting);
MeasurePointer permutation_measure(const model::Constraint& constraint, Setting& setting);
MeasurePointer scheduling_measure(const model::Constraint& constraint, Setting& setting);
MeasurePointer extensional_measure(const model::Constraint& constraint, Setting& setting);

/// The measure `M` of a constraint of kind `K`, or else null.
template <class K, class M>
MeasurePointer measure_if(const model::Constraint& constraint, Setting& setting) {
  const K* kind = constraint.as<K>();
  return kind == nullptr ? nullptr : std::make_unique<M>(*kind, setting);
}

}  // namespace facet::local
