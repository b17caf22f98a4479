#include "solver/local/measure.hpp"
#include "solver/model/kinds/bool.hpp"

namespace facet::local {
namespace {

/// Counts the true literals. O(1).
template <class K>
class TruthCount final : public Measure {
 public:
  TruthCount(const K& kind, Setting& setting) : Measure(setting), literals_(kind.literals) {
    for (const Literal b : literals_) count_ += value_of(b);
  }

  void update(Place /*place*/, Value before, Value after) override { count_ += after - before; }
  double violation() override {
    if constexpr (std::is_same_v<K, model::Clause>) return count_ == 0 ? 1 : 0;
    if constexpr (std::is_same_v<K, model::Parity>) return count_ % 2 == 0 ? 1 : 0;
    return distance(count_, std::ssize(literals_));
  }
  Repair repair() override { return flip(0); }
  Repair spoil() override { return flip(1); }

 private:
  Repair flip(Value truth) {
    const auto i = setting_.find_from_anywhere(literals_.size(), [&](std::size_t k) {
      return value_of(literals_[k]) == truth || std::is_same_v<K, model::Parity>;
    });
    if (!i) return {};
    return making_true(value_of(literals_[*i]) == 1 ? !literals_[*i] : literals_[*i]);
  }

  model::Literals literals_;
  Value count_ = 0;
};

class ConditionMeasure final : public Measure {
 public:
  ConditionMeasure(const model::Condition& condition, Setting& setting)
      : Measure(setting), atom_(condition.atom) {}

  double violation() override { return value_of(atom_) == 1 ? 0 : 1; }
  Repair repair() override { return making_true(atom_); }
  Repair spoil() override { return making_true(!atom_); }

 private:
  Literal atom_;
};

}  // namespace

MeasurePointer boolean_measure(const model::Constraint& constraint, Setting& setting) {
  MeasurePointer measure = measure_if<model::Condition, ConditionMeasure>(constraint, setting);
  constraint.visit<model::Clause, model::Conjunction, model::Parity>(
      [&]<class K>(const K& kind) { measure = std::make_unique<TruthCount<K>>(kind, setting); });
  return measure;
}

}  // namespace facet::local
