#include <algorithm>
#include <vector>

#include "solver/local/measure.hpp"
#include "solver/local/measures/tally.hpp"
#include "solver/model/kinds/distinct.hpp"
#include "solver/model/kinds/graph.hpp"
#include "solver/model/values.hpp"

namespace facet::local {
namespace {

/// The number of xs that their image does not point back to. O(1).
class InverseMeasure final : public Measure {
 public:
  InverseMeasure(const model::Inverse& kind, Setting& setting)
      : Measure(setting), kind_(kind), is_astray_(kind.xs.size()) {
    for (Value i = 0; i < std::ssize(kind.xs); ++i) check(i);
  }

  void update(Place place, Value before, Value after) override {
    if (place < kind_.xs.size()) return check(static_cast<Value>(place));
    check(Wide{before} - kind_.x_first);
    check(Wide{after} - kind_.x_first);
  }
  double violation() override {
    return static_cast<double>(astray_count_) +
           distance(std::ssize(kind_.xs), std::ssize(kind_.ys));
  }
  Repair repair() override {
    const Term* x = find_from_anywhere(
        kind_.xs, setting_, [&](const Term& y) { return is_astray_[&y - kind_.xs.data()]; });
    if (x == nullptr) return {};
    const Wide j = Wide{value_of(*x)} - kind_.y_first;
    if (!model::has_index(kind_.ys, j) || setting_.random.coin()) return {x->variable};
    return setting_to(kind_.ys[j], kind_.x_first + (x - kind_.xs.data()));
  }

 private:
  void check(Wide i) {
    if (!model::has_index(kind_.xs, i)) return;
    const Wide j = Wide{value_of(kind_.xs[i])} - kind_.y_first;
    const bool is_astray =
        !model::has_index(kind_.ys, j) || value_of(kind_.ys[j]) != kind_.x_first + i;
    astray_count_ += (is_astray ? 1 : 0) - (is_astray_[i] ? 1 : 0);
    is_astray_[i] = is_astray;
  }

  const model::Inverse& kind_;
  std::vector<bool> is_astray_;
  Value astray_count_ = 0;
};

/// The number of nodes that should lie on the longest cycle, and do not. O(n).
template <class K>
class CircuitMeasure final : public Measure {
 public:
  CircuitMeasure(const K& kind, Setting& setting) : Measure(setting), kind_(kind) {}

  double violation() override {
    const Value count = std::ssize(kind_.successors);
    setting_.work += 2 * count;
    reached_at_.assign(count, 0);
    Value time = 0;
    Value longest = 0;
    Value loops = 0;
    for (Value start = 0; start < count; ++start) {
      const Value first_time = time + 1;
      Wide node = start;
      for (; model::has_index(kind_.successors, node) && reached_at_[node] == 0;
           node = Wide{value_of(kind_.successors[node])} - kind_.first) {
        reached_at_[node] = ++time;
      }
      if (!model::has_index(kind_.successors, node) || reached_at_[node] < first_time) continue;
      const Value length = time - reached_at_[node] + 1;
      length == 1 ? ++loops : longest = std::max(longest, length);
    }
    return distance(count - (std::is_same_v<K, model::Subcircuit> ? loops : 0), longest);
  }

 private:
  const K& kind_;
  std::vector<Value> reached_at_;
};

}  // namespace

MeasurePointer permutation_measure(const model::Constraint& constraint, Setting& setting) {
  MeasurePointer measure = measure_if<model::Inverse, InverseMeasure>(constraint, setting);
  constraint.visit<model::Circuit, model::Subcircuit>([&]<class K>(const K& kind) {
    measure = std::make_unique<CircuitMeasure<K>>(kind, setting);
  });
  return measure;
}

}  // namespace facet::local
