#include <algorithm>
#include <vector>

#include "solver/local/measure.hpp"
#include "solver/local/measures/tally.hpp"
#include "solver/model/int_sets.hpp"
#include "solver/model/kinds/counting.hpp"
#include "solver/model/kinds/distinct.hpp"
#include "solver/model/values.hpp"

namespace facet::local {
namespace {

/// The number of repetitions. O(1).
class Repetitions final : public Measure {
 public:
  Repetitions(const model::AllDifferent& kind, Setting& setting)
      : Measure(setting), kind_(kind), tally_(kind.xs, setting.model) {
    for (const Term x : kind.xs) enter(value_of(x));
  }

  void update(Place /*place*/, Value before, Value after) override {
    if (counts(before) && tally_.add(before, -1) > 0) --repeats_;
    enter(after);
  }
  double violation() override { return static_cast<double>(repeats_); }
  Repair repair() override {
    const Term* x =
        find_from_anywhere(kind_.xs, setting_, [&](Term y) { return tally_[value_of(y)] > 1; });
    if (x == nullptr) return {};
    const Range bounds = setting_.model.variables[x->variable].bounds();
    const Value width =
        std::min<Wide>(Wide{bounds.max} - bounds.min + 1, 4 * Wide(kind_.xs.size()));
    const Value start = setting_.random.below(width);
    for (Value step = 0; step < width; ++step, ++setting_.work) {
      const Value base = bounds.min + (start + step) % width;
      if (tally_[x->factor * base + x->amount] == 0) return {x->variable, base};
    }
    return {x->variable};
  }

 private:
  bool counts(Value value) const { return !model::contains(kind_.exceptions, value); }
  void enter(Value value) {
    if (counts(value) && tally_.add(value, 1) > 1) ++repeats_;
  }

  const model::AllDifferent& kind_;
  Tally tally_;
  Value repeats_ = 0;
};

/// The same among differences.
class RepeatedDifferences final : public Measure {
 public:
  RepeatedDifferences(const model::DistinctDifferences& kind, Setting& setting)
      : Measure(setting),
        kind_(kind),
        tally_(Range{-8 * std::ssize(kind.xs), 8 * std::ssize(kind.xs)}) {
    for (std::size_t i = 0; i < kind.xs.size(); ++i)
      enter(differences_.emplace_back(value_of(kind.xs[i]) - value_of(kind.ys[i])));
  }

  void update(Place place, Value before, Value after) override {
    const bool is_first = place < differences_.size();
    Value& difference = differences_[is_first ? place : place - differences_.size()];
    if (tally_.add(difference, -1) > 0) --repeats_;
    enter(difference += is_first ? after - before : before - after);
  }

  double violation() override { return static_cast<double>(repeats_); }

  Repair repair() override {
    const auto i = setting_.find_from_anywhere(
        differences_.size(), [&](std::size_t k) { return tally_[differences_[k]] > 1; });
    return i ? Repair{(setting_.random.coin() ? kind_.xs : kind_.ys)[*i].variable} : Repair{};
  }

 private:
  void enter(Value difference) { repeats_ += tally_.add(difference, 1) > 1 ? 1 : 0; }

  const model::DistinctDifferences& kind_;
  Tally tally_;
  std::vector<Value> differences_;
  Value repeats_ = 0;
};

/// O(1).
class CountMeasure final : public Measure {
 public:
  CountMeasure(const model::Count& kind, Setting& setting) : Measure(setting), kind_(kind) {
    for (const Term x : kind.xs) count_ += value_of(x) == kind.value ? 1 : 0;
  }

  void update(Place place, Value before, Value after) override {
    if (place == kind_.xs.size()) return;
    count_ += (after == kind_.value ? 1 : 0) - (before == kind_.value ? 1 : 0);
  }
  double violation() override {
    const Value n = value_of(kind_.n);
    return kind_.occurs == (count_ > n ? Occurs::at_least : Occurs::at_most) ? 0
                                                                             : distance(count_, n);
  }
  std::optional<Value> result_at(Place /*place*/) override { return count_; }
  Repair repair() override {
    if (!is_constant(kind_.n) && setting_.random.coin()) return setting_to(kind_.n, count_);
    const bool has_too_many = count_ > value_of(kind_.n);
    const Term* x = find_from_anywhere(
        kind_.xs, setting_, [&](Term y) { return (value_of(y) == kind_.value) == has_too_many; });
    if (x == nullptr) return {};
    return has_too_many ? Repair{x->variable} : setting_to(*x, kind_.value);
  }

 private:
  const model::Count& kind_;
  Value count_ = 0;
};

/// O(1).
class DistinctCount final : public Measure {
 public:
  DistinctCount(const model::NValue& kind, Setting& setting)
      : Measure(setting), kind_(kind), tally_(kind.xs, setting.model) {
    for (const Term x : kind.xs) count_ += tally_.add(value_of(x), 1) == 1 ? 1 : 0;
  }

  void update(Place place, Value before, Value after) override {
    if (place == 0) return;
    if (tally_.add(before, -1) == 0) --count_;
    if (tally_.add(after, 1) == 1) ++count_;
  }
  double violation() override { return distance(count_, value_of(kind_.n)); }
  std::optional<Value> result_at(Place /*place*/) override { return count_; }

 private:
  const model::NValue& kind_;
  Tally tally_;
  Value count_ = 0;
};

/// Items go into slots, and each of `totals` is what its slot should hold. It serves for both
/// cardinalities and bin packing, in O(log n).
class Loads final : public Measure {
 public:
  Loads(const model::GlobalCardinality& kind, Setting& setting)
      : Measure(setting), items_(kind.xs), totals_(kind.counts), first_total_(kind.xs.size()) {
    for (const Value value : kind.cover) slots_.push_back({value, slots_.size()});
    start();
  }
  Loads(const model::BinPacking& kind, Setting& setting)
      : Measure(setting),
        items_(kind.bins),
        totals_(kind.loads),
        weights_(kind.weights),
        first_item_(kind.loads.size()),
        is_closed_(true) {
    for (std::size_t i = 0; i < totals_.size(); ++i) slots_.push_back({kind.first + Value(i), i});
    start();
  }

  void update(Place place, Value before, Value after) override {
    if (place - first_total_ < totals_.size())
      return shift(place - first_total_, Wide{before} - after);
    put(place - first_item_, before, -1);
    put(place - first_item_, after, 1);
  }
  double violation() override { return static_cast<double>(gaps_) + static_cast<double>(strays_); }
  std::optional<Value> result_at(Place place) override {
    const std::size_t i = place - first_total_;
    return saturate(value_of(totals_[i]) + excesses_[i]);
  }
  Repair repair() override {
    if (slots_.empty() || items_.empty()) return {};
    const auto slot = setting_.find_from_anywhere(
        slots_.size(), [&](std::size_t k) { return excesses_[slots_[k].total] != 0; });
    if (!slot) return {};
    const Value value = slots_[*slot].value;
    const std::size_t total = slots_[*slot].total;
    if (!is_constant(totals_[total]) && setting_.random.coin())
      return setting_to(totals_[total], value_of(totals_[total]) + excesses_[total]);
    if (excesses_[total] < 0) return setting_to(setting_.pick(items_), value);
    const Term* x =
        find_from_anywhere(items_, setting_, [&](Term y) { return value_of(y) == value; });
    return x == nullptr ? Repair{} : Repair{x->variable};
  }

 private:
  struct Slot {
    Value value;
    std::size_t total;
  };

  void start() {
    std::ranges::stable_sort(slots_, {}, &Slot::value);
    excesses_.resize(totals_.size());
    for (std::size_t i = 0; i < totals_.size(); ++i) shift(i, -value_of(totals_[i]));
    for (std::size_t i = 0; i < items_.size(); ++i) put(i, value_of(items_[i]), 1);
  }
  void put(std::size_t item, Value value, Value sign) {
    auto slot = std::ranges::lower_bound(slots_, value, {}, &Slot::value);
    const auto fits = [&] { return slot != slots_.end() && slot->value == value; };
    if (!fits() && is_closed_) strays_ += sign;
    for (; fits(); ++slot) shift(slot->total, Wide{sign} * (is_closed_ ? weights_[item] : 1));
    setting_.work += 5;
  }
  void shift(std::size_t total, Wide amount) {
    gaps_ -= magnitude(excesses_[total]);
    gaps_ += magnitude(excesses_[total] += amount);
  }

  model::Terms items_, totals_;
  model::Values weights_;
  Place first_item_ = 0;
  Place first_total_ = 0;
  bool is_closed_ = false;  ///< Whether items have weights, and each needs a slot.
  std::vector<Slot> slots_;
  std::vector<Wide> excesses_;  ///< By total.
  Wide gaps_ = 0;
  Value strays_ = 0;
};

}  // namespace

MeasurePointer counting_measure(const model::Constraint& constraint, Setting& setting) {
  using namespace model;
  if (auto measure = measure_if<AllDifferent, Repetitions>(constraint, setting)) return measure;
  if (auto measure = measure_if<DistinctDifferences, RepeatedDifferences>(constraint, setting))
    return measure;
  if (auto measure = measure_if<Count, CountMeasure>(constraint, setting)) return measure;
  if (auto measure = measure_if<NValue, DistinctCount>(constraint, setting)) return measure;
  if (auto measure = measure_if<BinPacking, Loads>(constraint, setting)) return measure;
  return measure_if<GlobalCardinality, Loads>(constraint, setting);
}

}  // namespace facet::local
