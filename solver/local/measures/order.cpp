#include <algorithm>

#include "solver/local/measure.hpp"
#include "solver/model/kinds/order.hpp"
#include "solver/model/values.hpp"

namespace facet::local {
namespace {

/// How far the first pair that differs is out of order. O(n).
class LexMeasure final : public Measure {
 public:
  LexMeasure(const model::Lex& kind, Setting& setting)
      : Measure(setting), kind_(kind), length_(std::min(kind.xs.size(), kind.ys.size())) {}

  double violation() override {
    const std::size_t i = first_difference();
    if (i < length_)
      return std::max(0.0, static_cast<double>(value_of(kind_.xs[i]) - value_of(kind_.ys[i])));
    return kind_.xs.size() + (kind_.is_strict ? 1 : 0) <= kind_.ys.size() ? 0 : 1;
  }

  /// That pair will do, and so will any before it.
  Repair repair() override {
    if (length_ == 0) return {};
    const auto last = static_cast<Value>(std::min(first_difference(), length_ - 1));
    const Value i = setting_.random.coin() ? last : setting_.random.below(last + 1);
    return setting_.random.coin() ? setting_to(kind_.xs[i], Wide{value_of(kind_.ys[i])} - 1)
                                  : setting_to(kind_.ys[i], Wide{value_of(kind_.xs[i])} + 1);
  }

 private:
  std::size_t first_difference() {
    std::size_t i = 0;
    while (i < length_ && value_of(kind_.xs[i]) == value_of(kind_.ys[i])) ++i;
    setting_.work += 3 * i;
    return i;
  }

  const model::Lex& kind_;
  std::size_t length_;
};

/// The number of places whose value comes before its turn. O(n).
class TooEarly final : public Measure {
 public:
  TooEarly(const model::PrecedeSequence& kind, Setting& setting) : Measure(setting), xs_(kind.xs) {}

  double violation() override {
    double count = 0;
    read([&](Term /*x*/, Value /*allowed*/) { ++count; });
    return count;
  }

  Repair repair() override {
    Repair chosen;
    Value seen = 0;
    read([&](Term x, Value allowed) {
      if (setting_.random.below(++seen) == 0) chosen = setting_to(x, allowed);
    });
    return chosen;
  }

 private:
  void read(auto&& on_early) {
    setting_.work += 2 * xs_.size();
    Value next = 1;
    for (const Term x : xs_) {
      if (value_of(x) > next) on_early(x, next);
      next += value_of(x) >= next ? 1 : 0;
    }
  }

  model::Terms xs_;
};

/// The same for any chain of distinct values.
class OutOfTurn final : public Measure {
 public:
  OutOfTurn(const model::PrecedeChain& kind, Setting& setting) : Measure(setting), kind_(kind) {}

  double violation() override {
    setting_.work += kind_.xs.size() * (2 + kind_.chain.size() / 4);
    double count = 0;
    auto next = kind_.chain.begin();
    for (const Term x : kind_.xs) {
      const auto place = std::find(next, kind_.chain.end(), value_of(x));
      if (place == kind_.chain.end()) continue;
      place == next ? void(++next) : void(++count);
    }
    return count;
  }

 private:
  const model::PrecedeChain& kind_;
};

}  // namespace

MeasurePointer order_measure(const model::Constraint& constraint, Setting& setting) {
  using namespace model;
  if (auto measure = measure_if<Lex, LexMeasure>(constraint, setting)) return measure;
  if (const auto* kind = constraint.as<PrecedeChain>();
      kind != nullptr && distinct(kind->chain).size() == kind->chain.size())
    return std::make_unique<OutOfTurn>(*kind, setting);
  return measure_if<PrecedeSequence, TooEarly>(constraint, setting);
}

}  // namespace facet::local
