#include <algorithm>
#include <numeric>
#include <vector>

#include "solver/local/measure.hpp"
#include "solver/model/int_sets.hpp"
#include "solver/model/kinds/extensional.hpp"
#include "solver/model/kinds/int.hpp"

namespace facet::local {
namespace {

/// The fewest places in which a row differs. O(rows).
class TableMeasure final : public Measure {
 public:
  TableMeasure(const model::Table& table, Setting& setting)
      : Measure(setting),
        table_(table),
        arity_(table.xs.size()),
        misses_(arity_ == 0 ? 1 : table.cells.size() / arity_) {
    for (std::size_t i = 0; i < misses_.size() * arity_; ++i)
      misses_[i / arity_] += table.cells[i] == value_of(table.xs[i % arity_]) ? 0 : 1;
  }

  void update(Place place, Value before, Value after) override {
    setting_.work += misses_.size();
    for (std::size_t row = 0; row < misses_.size(); ++row) {
      const Value cell = table_.cells[row * arity_ + place];
      misses_[row] += (cell == before ? 1 : 0) - (cell == after ? 1 : 0);
    }
  }
  double violation() override { return misses_.empty() ? 1 : std::ranges::min(misses_); }
  Repair repair() override {
    if (misses_.empty() || violation() == 0) return {};
    const int fewest = std::ranges::min(misses_);
    setting_.work += misses_.size();
    auto row = static_cast<std::size_t>(setting_.random.below(std::ssize(misses_)));
    while (misses_[row] != fewest) row = (row + 1) % misses_.size();
    auto i = static_cast<std::size_t>(setting_.random.below(std::ssize(table_.xs)));
    while (table_.cells[row * arity_ + i] == value_of(table_.xs[i])) i = (i + 1) % arity_;
    return setting_to(table_.xs[i], table_.cells[row * arity_ + i]);
  }

 private:
  const model::Table& table_;
  std::size_t arity_;
  std::vector<int> misses_;  ///< By row.
};

/// Reads the word, and swaps each symbol that leads nowhere for one that does. It counts those
/// swaps, in O(n).
class RegularMeasure final : public Measure {
 public:
  RegularMeasure(const model::Regular& kind, Setting& setting)
      : Measure(setting), kind_(kind), is_alive_((kind.word.size() + 1) * (kind.states + 1)) {
    for (Value state = 1; state <= kind.states; ++state)
      is_alive_[node(kind.word.size(), state)] = model::contains(kind.accepting, state);
    for (std::size_t place = kind.word.size(); place-- > 0;) {
      for (Value state = 1; state <= kind.states; ++state)
        is_alive_[node(place, state)] = way_on(place, state, 0).has_value();
    }
  }

  double violation() override {
    if (!is_alive_[node(0, kind_.start)]) return 1;
    double swaps = 0;
    read([&](std::size_t /*place*/, Value /*state*/) { ++swaps; });
    return swaps;
  }
  Repair repair() override {
    Repair chosen;
    if (!is_alive_[node(0, kind_.start)]) return chosen;
    Value seen = 0;
    read([&](std::size_t place, Value state) {
      if (setting_.random.below(++seen) > 0) return;
      // The cause may lie a little earlier.
      const auto back = static_cast<std::size_t>(setting_.random.below(4));
      chosen =
          setting_.random.coin()
              ? Repair{kind_.word[place - std::min(place, back)].variable}
              : setting_to(
                    kind_.word[place],
                    way_on(place, state, setting_.random.below(kind_.symbols.size())).value_or(0));
    });
    return chosen;
  }

 private:
  std::size_t node(std::size_t place, Value state) const {
    return place * (kind_.states + 1) + state;
  }
  Value next(Value state, Value symbol) const {
    if (!kind_.symbols.contains(symbol)) return 0;
    return kind_.next[(state - 1) * kind_.symbols.size() + symbol - kind_.symbols.min];
  }
  /// The first symbol from the `skipped`-th on, round the end, after which the word can be
  /// accepted.
  std::optional<Value> way_on(std::size_t place, Value state, Value skipped) {
    const Value count = kind_.symbols.empty() ? 0 : kind_.symbols.size();
    for (Value step = 0; step < count; ++step, ++setting_.work) {
      const Value symbol = kind_.symbols.min + (skipped + step) % count;
      if (is_alive_[node(place + 1, next(state, symbol))]) return symbol;
    }
    return std::nullopt;
  }
  void read(auto&& on_swap) {
    setting_.work += 3 * kind_.word.size();
    Value state = kind_.start;
    for (std::size_t place = 0; place < kind_.word.size(); ++place) {
      Value target = next(state, value_of(kind_.word[place]));
      if (!is_alive_[node(place + 1, target)]) {
        on_swap(place, state);
        target = next(state, way_on(place, state, 0).value_or(0));
      }
      state = target;
    }
  }

  const model::Regular& kind_;
  std::vector<bool> is_alive_;  ///< By node. State 0 never is.
};

/// The fewest places in which a path of the diagram differs. O(edges).
class DiagramMeasure final : public Measure {
 public:
  DiagramMeasure(const model::Mdd& kind, Setting& setting)
      : Measure(setting), kind_(kind), edges_(kind.from.size()) {
    std::iota(edges_.begin(), edges_.end(), 0);
    std::ranges::stable_sort(edges_, std::greater(), [&](std::size_t e) { return level_of(e); });
  }

  double violation() override {
    setting_.work += 4 * edges_.size();
    const Value hopeless = std::ssize(kind_.xs) + 1;
    misses_.assign(kind_.levels.size() + 2, hopeless);
    misses_[0] = 0;
    for (const std::size_t e : edges_) {
      const bool is_open = model::contains(kind_.labels[e], value_of(kind_.xs[level_of(e) - 1]));
      Value& fewest = misses_[kind_.from[e]];
      fewest = std::min(fewest, misses_[kind_.to[e]] + (is_open ? 0 : 1));
    }
    return static_cast<double>(misses_[1]);
  }

 private:
  Value level_of(std::size_t edge) const { return kind_.levels[kind_.from[edge] - 1]; }

  const model::Mdd& kind_;
  std::vector<std::size_t> edges_;  ///< Deepest first.
  std::vector<Value> misses_;       ///< By node, on the way from it to the end.
};

class MemberMeasure final : public Measure {
 public:
  MemberMeasure(const model::Member& kind, Setting& setting) : Measure(setting), kind_(kind) {}

  double violation() override { return model::contains(kind_.set, value_of(kind_.x)) ? 0 : 1; }
  Repair repair() override {
    if (kind_.set.empty()) return {};
    const Range run = setting_.pick(kind_.set);
    return setting_to(kind_.x, std::clamp(value_of(kind_.x), run.min, run.max));
  }

 private:
  const model::Member& kind_;
};

}  // namespace

MeasurePointer extensional_measure(const model::Constraint& constraint, Setting& setting) {
  if (auto measure = measure_if<model::Table, TableMeasure>(constraint, setting)) return measure;
  if (auto measure = measure_if<model::Member, MemberMeasure>(constraint, setting)) return measure;
  if (auto measure = measure_if<model::Mdd, DiagramMeasure>(constraint, setting)) return measure;
  return measure_if<model::Regular, RegularMeasure>(constraint, setting);
}

}  // namespace facet::local
