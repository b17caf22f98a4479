#include <algorithm>
#include <array>

#include "solver/local/measure.hpp"
#include "solver/model/int_sets.hpp"
#include "solver/model/kinds/element.hpp"
#include "solver/model/kinds/set.hpp"

namespace facet::local {
namespace {

using model::IntSet;
using model::SetTerm;

/// Counts the elements that are out of place, afresh each time. A repair moves one of them into or
/// out of an operand.
template <class K>
class Misplaced final : public Measure {
 public:
  Misplaced(const model::Constraint& constraint, Setting& setting)
      : Measure(setting), kind_(*constraint.as<K>()) {
    constraint.for_each_field([&]<class Field>(const Field& field) {
      if constexpr (std::is_same_v<Field, SetTerm> || std::is_same_v<Field, model::SetTerms>)
        model::for_each_variable(field, [&](VariableIndex s) { sets_.push_back(s); });
    });
  }

  double violation() override {
    setting_.work += 60 + 20 * sets_.size();
    const Wide count = model::size_of(misplaced(kind_));
    if constexpr (is_element)
      return chosen_by(kind_, setting_.values) == nullptr ? 1 : double(count);
    return static_cast<double>(count);
  }

  std::optional<Value> result_at(Place /*place*/) override {
    setting_.work += 40;
    if constexpr (requires { this->value(kind_); }) {
      return setting_.word_near(result().variable, value(kind_));
    } else {
      return std::nullopt;
    }
  }

  Repair repair() override {
    const Elements wrong = misplaced(kind_);
    // The other operands are left to chance.
    const bool has_integers = is_element || std::is_same_v<K, model::Image>;
    if (wrong.empty() || sets_.empty() || (has_integers && setting_.random.coin())) return {};
    return {setting_.pick(sets_), setting_.element_of(wrong)};
  }

 private:
  static constexpr bool is_element = requires(K kind) { kind.result; };

  IntSet read(SetTerm s) const { return setting_.values[s]; }
  SetTerm result() const { return result_of(kind_); }

  Elements united(model::SetTerms sets) const {
    Elements all;
    for (const SetTerm s : sets) all.insert(all.end(), read(s).begin(), read(s).end());
    sort_and_join(all);
    return all;
  }

  Elements shared(model::SetTerms sets) const {
    Elements seen;
    Elements repeated;
    for (const SetTerm s : sets) {
      repeated = joined(repeated, model::intersection_of(seen, read(s)));
      seen = joined(seen, read(s));
    }
    return repeated;
  }

  static Elements joined(IntSet x, IntSet y) { return model::union_of(std::array{x, y}); }

  Elements value(const model::SetIntersection& k) const {
    return model::intersection_of(read(k.x), read(k.y));
  }
  Elements value(const model::SetUnion& k) const { return joined(read(k.x), read(k.y)); }
  Elements value(const model::SetDifference& k) const {
    return model::difference_of(read(k.x), read(k.y));
  }
  Elements value(const model::SymmetricDifference& k) const {
    return model::symmetric_difference_of(read(k.x), read(k.y));
  }
  Elements value(const model::ArrayUnion& k) const { return united(k.parts); }
  Elements value(const model::Image& k) const {
    Elements all;
    for (const Term x : k.xs) all.push_back({value_of(x), value_of(x)});
    sort_and_join(all);
    return all;
  }
  Elements value(const K& element) const requires is_element {
    const SetTerm* s = chosen_by(element, setting_.values);
    return s == nullptr ? Elements() : Elements(read(*s).begin(), read(*s).end());
  }

  Elements misplaced(const model::Subset& k) const {
    return model::difference_of(read(k.x), read(k.y));
  }
  Elements misplaced(const model::SetComparison& equality) const {
    return model::symmetric_difference_of(read(equality.x), read(equality.y));
  }
  Elements misplaced(const model::AllDisjoint& k) const { return shared(k.sets); }
  Elements misplaced(const model::Partition& k) const {
    return joined(shared(k.parts), model::symmetric_difference_of(united(k.parts), read(k.whole)));
  }
  Elements misplaced(const auto& function) const {
    return model::symmetric_difference_of(value(function), read(result()));
  }

  K kind_;
  std::vector<VariableIndex> sets_;
};

class SizeMeasure final : public Measure {
 public:
  SizeMeasure(const model::Cardinality& kind, Setting& setting) : Measure(setting), kind_(kind) {}

  double violation() override { return distance(size(), value_of(kind_.size)); }
  std::optional<Value> result_at(Place /*place*/) override { return size(); }

  Repair repair() override {
    if (!is_constant(kind_.size) && setting_.random.coin()) return setting_to(kind_.size, size());
    if (size() <= std::max<Value>(0, value_of(kind_.size))) return {kind_.set.variable};
    return {kind_.set.variable, setting_.element_of(setting_.values[kind_.set])};
  }

 private:
  Value size() const { return saturate(model::size_of(setting_.values[kind_.set])); }

  const model::Cardinality& kind_;
};

class SetMemberMeasure final : public Measure {
 public:
  SetMemberMeasure(const model::SetMember& kind, Setting& setting)
      : Measure(setting), kind_(kind) {}

  double violation() override { return model::contains(set(), value_of(kind_.x)) ? 0 : 1; }

  Repair repair() override {
    const bool moves_integer = !is_constant(kind_.x) && !set().empty() && setting_.random.coin();
    return moves_integer ? setting_to(kind_.x, setting_.element_of(set())) : toggle();
  }
  Repair spoil() override { return setting_.random.coin() ? Repair{kind_.x.variable} : toggle(); }

 private:
  IntSet set() const { return setting_.values[kind_.set]; }
  Repair toggle() const { return {kind_.set.variable, value_of(kind_.x)}; }

  const model::SetMember& kind_;
};

/// Counts the pairs of an index and an element that only one side of a channel has, in O(n).
template <class K>
class Unmatched final : public Measure {
 public:
  Unmatched(const K& kind, Setting& setting) : Measure(setting), kind_(kind) {}

  double violation() override {
    double count = 0;
    visit(kind_, [&](Repair /*one*/, Repair /*other*/) { ++count; });
    return count;
  }

  Repair repair() override {
    Repair chosen;
    Value seen = 0;
    visit(kind_, [&](Repair one, Repair other) {
      if (setting_.random.below(++seen) == 0) chosen = setting_.random.coin() ? one : other;
    });
    return chosen;
  }

 private:
  bool has(SetTerm s, Value element) const { return model::contains(setting_.values[s], element); }

  /// `points_back(j, i)` is none if it does, and else the repair on that side.
  void visit_sets(model::SetTerms sets, Value first, Range indices, auto&& points_back,
                  auto&& use) {
    for (Value i = 0; i < std::ssize(sets); ++i) {
      for (const Range run : setting_.values[sets[i]]) {
        if (run.min < indices.min) use(Repair{sets[i].variable, run.min}, Repair{});
        if (run.max > indices.max) use(Repair{sets[i].variable, run.max}, Repair{});
        const Range inside = overlap(run, indices);
        for (Value j = inside.min; j <= inside.max; ++j, setting_.work += 8) {
          if (const std::optional<Repair> other = points_back(j - indices.min, first + i))
            use(Repair{sets[i].variable, j}, *other);
        }
      }
    }
  }

  static Range indices_of(const auto& list, Value first) {
    return {first, first + std::ssize(list) - 1};
  }

  void visit(const model::InverseSets& k, auto&& use) {
    const auto within = [this](model::SetTerms sets) {
      return [this, sets](Value j, Value i) {
        return has(sets[j], i) ? std::nullopt : std::optional(Repair{sets[j].variable, i});
      };
    };
    visit_sets(k.xs, k.x_first, indices_of(k.ys, k.y_first), within(k.ys), use);
    visit_sets(k.ys, k.y_first, indices_of(k.xs, k.x_first), within(k.xs), use);
  }

  void visit(const model::SetChannel& k, auto&& use) {
    const auto equals = [&](Value j, Value i) {
      return value_of(k.xs[j]) == i ? std::nullopt : std::optional(setting_to(k.xs[j], i));
    };
    visit_sets(k.ys, k.y_first, indices_of(k.xs, k.x_first), equals, use);
    for (Value i = 0; i < std::ssize(k.xs); ++i, setting_.work += 8) {
      const Wide j = Wide{value_of(k.xs[i])} - k.y_first;
      if (!model::has_index(k.ys, j)) {
        use(Repair{k.xs[i].variable}, Repair{});
      } else if (!has(k.ys[j], k.x_first + i)) {
        use(Repair{k.xs[i].variable}, Repair{k.ys[j].variable, k.x_first + i});
      }
    }
  }

  void visit(const model::SetLink& k, auto&& use) {
    for (Value i = 0; i < std::ssize(k.members); ++i, setting_.work += 8) {
      const bool is_member = has(k.set, k.first + i);
      if (is_member != (value_of(k.members[i]) == 1))
        use(Repair{k.set.variable, k.first + i},
            making_true(is_member ? k.members[i] : !k.members[i]));
    }
  }

  const K& kind_;
};

}  // namespace

MeasurePointer set_measure(const model::Constraint& constraint, Setting& setting) {
  using namespace model;
  if (auto measure = measure_if<Cardinality, SizeMeasure>(constraint, setting)) return measure;
  if (auto measure = measure_if<SetMember, SetMemberMeasure>(constraint, setting)) return measure;
  const auto* comparison = constraint.as<SetComparison>();
  if (comparison != nullptr && comparison->op != Comparator::equal) return nullptr;
  MeasurePointer measure;
  constraint
      .visit<Subset, SetComparison, SetIntersection, SetUnion, SetDifference, SymmetricDifference,
             ArrayUnion, AllDisjoint, Partition, Image, Element<SetTerm>, MatrixElement<SetTerm>>(
          [&]<class K>(const K& /*kind*/) {
            measure = std::make_unique<Misplaced<K>>(constraint, setting);
          });
  constraint.visit<InverseSets, SetChannel, SetLink>(
      [&]<class K>(const K& kind) { measure = std::make_unique<Unmatched<K>>(kind, setting); });
  return measure;
}

}  // namespace facet::local
