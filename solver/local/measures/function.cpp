#include <algorithm>
#include <unordered_map>

#include "solver/local/measure.hpp"
#include "solver/model/kinds/element.hpp"
#include "solver/model/kinds/extensional.hpp"
#include "solver/model/kinds/int.hpp"
#include "solver/model/kinds/order.hpp"

namespace facet::local {
namespace {

/// The distance of a function's result from its value.
class FunctionMeasure : public Measure {
 public:
  FunctionMeasure(Term outcome, Setting& setting) : Measure(setting), outcome_(outcome) {}

  double violation() override {
    const std::optional<Value> value = result();
    return value ? distance(*value, value_of(outcome_)) : 1;
  }
  std::optional<Value> result_at(Place /*place*/) final { return result(); }

 protected:
  /// Nothing where the function is not defined.
  virtual std::optional<Value> result() = 0;

  /// Moves one of the two to the other.
  Repair equating(Term x) {
    if (setting_.random.coin()) return setting_to(x, value_of(outcome_));
    return setting_to(outcome_, value_of(x));
  }

  Term outcome_;
};

std::optional<Value> if_in_range(Wide value) {
  return magnitude(value) <= largest_value ? std::optional(static_cast<Value>(value))
                                           : std::nullopt;
}

/// O(1).
template <class K>
class Arithmetic final : public FunctionMeasure {
 public:
  Arithmetic(const K& kind, Setting& setting) : FunctionMeasure(kind.z, setting), kind_(kind) {}

  std::optional<Value> result() override {
    const Value x = value_of(kind_.x);
    const Value y = value_of(kind_.y);
    if constexpr (std::is_same_v<K, model::Product>) return if_in_range(Wide{x} * y);
    if constexpr (std::is_same_v<K, model::Distance>) return if_in_range(magnitude(x - y));
    if (y == 0) return std::nullopt;
    return std::is_same_v<K, model::Quotient> ? x / y : x % y;
  }

 private:
  const K& kind_;
};

class AbsoluteMeasure final : public FunctionMeasure {
 public:
  AbsoluteMeasure(const model::Absolute& kind, Setting& setting)
      : FunctionMeasure(kind.y, setting), x_(kind.x) {}

  std::optional<Value> result() override { return magnitude(value_of(x_)); }
  Repair repair() override {
    if (setting_.random.coin()) return setting_to(outcome_, magnitude(value_of(x_)));
    return setting_to(x_, setting_.random.coin() ? value_of(outcome_) : -value_of(outcome_));
  }

 private:
  Term x_;
};

/// O(1), but O(n) after the extreme operand has given way.
template <class K>
class Extremum final : public FunctionMeasure {
 public:
  Extremum(const K& kind, Setting& setting) : FunctionMeasure(kind.result, setting), xs_(kind.xs) {}

  void update(Place place, Value before, Value after) override {
    if (place == xs_.size() || !extreme_) return;
    if (exceeds(after, *extreme_)) {
      extreme_ = after;
    } else if (before == *extreme_) {
      extreme_.reset();
    }
  }
  std::optional<Value> result() override {
    if (extreme_) return extreme_;
    setting_.work += xs_.size();
    for (const Term x : xs_) {
      if (!extreme_ || exceeds(value_of(x), *extreme_)) extreme_ = value_of(x);
    }
    return extreme_;
  }
  Repair repair() override {
    if (xs_.empty()) return {};
    const auto i = setting_.find_from_anywhere(
        xs_.size(), [&](std::size_t k) { return exceeds(value_of(xs_[k]), value_of(outcome_)); });
    return equating(i ? xs_[*i] : setting_.pick(xs_));
  }

 private:
  static bool exceeds(Value x, Value y) {
    return std::is_same_v<K, model::Maximum> ? x > y : x < y;
  }

  model::Terms xs_;
  std::optional<Value> extreme_;
};

/// O(n).
template <class K>
class ExtremePlace final : public FunctionMeasure {
 public:
  ExtremePlace(const K& kind, Setting& setting)
      : FunctionMeasure(kind.index, setting), kind_(kind) {}

  std::optional<Value> result() override {
    setting_.work += 2 * kind_.xs.size();
    const auto place = std::ranges::min_element(kind_.xs, {}, [&](Term x) {
      return std::is_same_v<K, model::ArgMinimum> ? value_of(x) : -value_of(x);
    });
    return kind_.xs.empty() ? std::nullopt
                            : if_in_range(Wide{kind_.first} + (place - kind_.xs.begin()));
  }

 private:
  const K& kind_;
};

/// A word that is rejected has no cost. O(n) in the edges that leave the states on its way.
class WordCost final : public FunctionMeasure {
 public:
  WordCost(const model::CostAutomaton& kind, Setting& setting)
      : FunctionMeasure(kind.total, setting), kind_(kind) {
    for (std::size_t e = 0; e < kind.labels.size(); ++e)
      edges_from_[kind.edges[3 * e]].push_back(e);
  }

  std::optional<Value> result() override {
    Value state = kind_.start;
    Wide cost = 0;
    for (const Term symbol : kind_.word) {
      const std::vector<std::size_t>& edges = edges_from_[state];
      setting_.work += 10 + 2 * edges.size();
      const auto edge = std::ranges::find_if(
          edges, [&](std::size_t e) { return model::contains(kind_.labels[e], value_of(symbol)); });
      if (edge == edges.end()) return std::nullopt;
      state = kind_.edges[3 * *edge + 1];
      cost += kind_.edges[3 * *edge + 2];
    }
    return model::contains(kind_.accepting, state) ? if_in_range(cost) : std::nullopt;
  }

 private:
  const model::CostAutomaton& kind_;
  std::unordered_map<Value, std::vector<std::size_t>> edges_from_;
};

/// O(1). An array is a matrix of one row.
class ElementMeasure final : public FunctionMeasure {
 public:
  ElementMeasure(const model::MatrixElement<Term>& kind, Setting& setting)
      : FunctionMeasure(kind.result, setting), kind_(kind) {}
  ElementMeasure(const model::Element<Term>& kind, Setting& setting)
      : ElementMeasure({Term::constant(0),
                        kind.index,
                        {0, 0},
                        {kind.first, kind.first + std::ssize(kind.xs) - 1},
                        kind.xs,
                        kind.result},
                       setting) {}

  std::optional<Value> result() override {
    const Term* x = chosen();
    return x == nullptr ? std::nullopt : std::optional(value_of(*x));
  }
  Repair repair() override {
    const Term* x = chosen();
    if (x != nullptr && setting_.random.coin()) return equating(*x);
    if (is_constant(kind_.row)) return closer_index(kind_.column);
    return closer_index(is_constant(kind_.column) || setting_.random.coin() ? kind_.row
                                                                            : kind_.column);
  }

 private:
  const Term* at(Value row, Value column) const {
    if (!kind_.rows.contains(row) || !kind_.columns.contains(column)) return nullptr;
    return &kind_.xs[(row - kind_.rows.min) * kind_.columns.size() + column - kind_.columns.min];
  }
  const Term* chosen() const { return chosen_by(kind_, setting_.values); }

  /// The best of a few random values of the row or the column.
  Repair closer_index(const Term& index) {
    constexpr int draws = 12;
    const bool is_row = &index == &kind_.row;
    const Range range = is_row ? kind_.rows : kind_.columns;
    Repair best{index.variable};
    std::optional<double> least;
    for (int draw = 0; draw < draws && !range.empty(); ++draw, setting_.work += 3) {
      const Value i = range.min + setting_.random.below(range.size());
      const Term* x = is_row ? at(i, value_of(kind_.column)) : at(value_of(kind_.row), i);
      if (x == nullptr || i == value_of(index)) continue;
      const double gap = distance(value_of(*x), value_of(outcome_));
      if (least && gap >= *least) continue;
      least = gap;
      best = setting_to(index, i);
    }
    return best;
  }

  model::MatrixElement<Term> kind_;
};

}  // namespace

MeasurePointer function_measure(const model::Constraint& constraint, Setting& setting) {
  using namespace model;
  MeasurePointer measure = measure_if<Absolute, AbsoluteMeasure>(constraint, setting);
  constraint.visit<Product, Quotient, Remainder, Distance>(
      [&]<class K>(const K& kind) { measure = std::make_unique<Arithmetic<K>>(kind, setting); });
  constraint.visit<Minimum, Maximum>(
      [&]<class K>(const K& kind) { measure = std::make_unique<Extremum<K>>(kind, setting); });
  constraint.visit<ArgMinimum, ArgMaximum>(
      [&]<class K>(const K& kind) { measure = std::make_unique<ExtremePlace<K>>(kind, setting); });
  if (constraint.is<CostAutomaton>())
    return measure_if<CostAutomaton, WordCost>(constraint, setting);
  constraint.visit<Element<Term>, MatrixElement<Term>>(
      [&](const auto& kind) { measure = std::make_unique<ElementMeasure>(kind, setting); });
  return measure;
}

}  // namespace facet::local
