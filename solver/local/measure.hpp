#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "solver/local/operands.hpp"
#include "solver/local/setting.hpp"
#include "solver/model/kinds/element.hpp"

namespace facet::local {

using model::Literal;
using model::Term;

/// A change that would help a constraint, as `Setting::word_towards` takes it. With no value, any
/// change of the variable might.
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

/// How far the current values are from meeting one constraint, kept up to date as they change. It
/// knows nothing of the enforcing literal.
class Measure {
 public:
  explicit Measure(Setting& setting) : setting_(setting) {}
  virtual ~Measure() = default;

  /// Each change of an integer operand is told before anything is asked. A literal is 0 or 1.
  virtual void update(Place /*place*/, Value /*before*/, Value /*after*/) {}
  /// Zero exactly if the constraint holds. A step of one variable is worth about 1.
  virtual double violation() = 0;
  /// For an operand that it can define, the value that would meet it. That of a float or set is a
  /// word in its domain.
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

/// Asks the meaning, and gives 0 or 1.
class Judged : public Measure {
 public:
  Judged(const model::Constraint& constraint, Setting& setting);
  double violation() override;

 private:
  model::Constraint plain_;
  std::uint64_t cost_ = 50;
};

/// The entry that the indices name, or else null.
template <class X>
const X* chosen_by(const model::Element<X>& kind, const model::Assignment& values) {
  const Wide place = Wide{values[kind.index]} - kind.first;
  return model::has_index(kind.xs, place) ? &kind.xs[place] : nullptr;
}

template <class X>
const X* chosen_by(const model::MatrixElement<X>& kind, const model::Assignment& values) {
  const Value row = values[kind.row];
  const Value column = values[kind.column];
  if (!kind.rows.contains(row) || !kind.columns.contains(column)) return nullptr;
  return &kind.xs[(row - kind.rows.min) * kind.columns.size() + column - kind.columns.min];
}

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
MeasurePointer order_measure(const model::Constraint& constraint, Setting& setting);
MeasurePointer graph_measure(const model::Constraint& constraint, Setting& setting);
MeasurePointer set_measure(const model::Constraint& constraint, Setting& setting);
MeasurePointer float_measure(const model::Constraint& constraint, Setting& setting);

/// The measure `M` of a constraint of kind `K`, or else null.
template <class K, class M>
MeasurePointer measure_if(const model::Constraint& constraint, Setting& setting) {
  const K* kind = constraint.as<K>();
  return kind == nullptr ? nullptr : std::make_unique<M>(*kind, setting);
}

}  // namespace facet::local
