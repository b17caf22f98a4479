#include "solver/search/branch/int_branching.hpp"

#include <algorithm>
#include <utility>

#include "solver/search/branch/int_measure.hpp"
#include "solver/search/branch/variable_choice.hpp"
#include "solver/view/minus.hpp"

namespace facet {
namespace {

/// The last value of the lower half.
Value midpoint(const BoundsView auto& x) { return x.min() + (x.max() - x.min()) / 2; }

/// The value nearest to the mean of the bounds, and the smaller of two.
Value middle_value(const IntView auto& x) {
  const Value middle = midpoint(x);
  Value below = x.min();
  auto ranges = x.ranges();
  for (; ranges.max() < middle; ranges.next()) below = ranges.max();
  if (ranges.min() <= middle) return middle;
  return x.max() - ranges.min() > below - x.min() ? ranges.min() : below;
}

Atom choose_value(ValueChoice choice, const IntView auto& x, Random& random) {
  const auto median = [&] { return x.equal_to(value_at(x.ranges(), (x.size() - 1) / 2)); };
  const auto any = [&] { return x.equal_to(value_at(x.ranges(), random.below(x.size()))); };
  const auto lower_half = [&] { return x.at_most(midpoint(x)); };
  switch (choice) {
    case ValueChoice::indomain:
    case ValueChoice::indomain_min:
      break;
    case ValueChoice::indomain_max:
      return x.equal_to(x.max());
    case ValueChoice::indomain_middle:
      return x.equal_to(middle_value(x));
    case ValueChoice::indomain_median:
      return median();
    case ValueChoice::indomain_random:
      return any();
    case ValueChoice::indomain_split:
      return lower_half();
    case ValueChoice::indomain_split_random:
      return random.coin() ? lower_half() : !lower_half();
    case ValueChoice::indomain_reverse_split:
      return !lower_half();
    case ValueChoice::indomain_interval:
      return x.ranges().max() < x.max() ? x.at_most(x.ranges().max()) : lower_half();
    case ValueChoice::outdomain_min:
      return !x.equal_to(x.min());
    case ValueChoice::outdomain_max:
      return !x.equal_to(x.max());
    case ValueChoice::outdomain_median:
      return !median();
    case ValueChoice::outdomain_random:
      return !any();
  }
  return x.equal_to(x.min());
}

/// `indomain`, which tries all the values of a variable before it chooses another.
template <IntView X>
class EnumeratingBranching final : public Branching {
 public:
  EnumeratingBranching(std::vector<X> xs, VariableChoice choice)
      : candidates_(std::move(xs)), choice_(choice) {}

  void prepare(SearchState& state) override { prepare_for(choice_, state); }

  std::optional<Atom> choose(SearchState& state) override {
    if (!chosen_ || chosen_->fixed()) {
      const std::span<const X> open = candidates_.open(state.store);
      if (open.empty()) return std::nullopt;
      state.store.save(chosen_);
      chosen_ = choose_variable<IntMeasure>(choice_, open, state);
    }
    return chosen_->equal_to(chosen_->min());
  }

 private:
  Candidates<X> candidates_;
  VariableChoice choice_;
  std::optional<X> chosen_;  ///< Trailed.
};

class DefaultBranching final : public Branching {
 public:
  DefaultBranching(std::vector<IntVar> xs, std::optional<Objective> objective)
      : candidates_(std::move(xs)), objective_(objective) {}

  void prepare(SearchState& state) override {
    widest_enumerated_ = state.store.parameters().whole("search.widest_enumerated");
  }

  std::optional<Atom> choose(SearchState& state) override {
    const std::span<const IntVar> open = candidates_.open(state.store);
    if (open.empty()) return std::nullopt;
    const IntVar x = choose_by_default<IntMeasure>(open, state);
    state.has_split = state.has_split || (is_wide(x) && !(objective_ && x == objective_->x));
    if (objective_) {
      const SignedVar cost(objective_->x, objective_->is_maximised);
      // If no value of the objective fitted, another try at the latest variable may not help
      // either. Source: Lecoutre et al., "Reasoning from Last Conflict(s) in Constraint
      // Programming".
      state.seeks_objective =
          x == objective_->x || (state.seeks_objective && !state.incumbent && !cost.fixed());
      if (state.seeks_objective) return from_below(cost);
      // A learning search probes from the root, where it can also give a goal up.
      if (state.has_split && state.incumbent && !state.store.wants_explanations()) {
        const Value goal = goal_for(cost, *state.incumbent);
        if (cost.min() <= goal && goal < cost.max()) return cost.at_most(goal);
      }
    }
    if (!is_wide(x)) return x.equal_to(x.max() <= 0 ? x.max() : x.min());
    if (x.min() < 0 && x.max() >= 0) return x.at_least(0);
    return x.min() >= 0 ? toward_zero(x) : toward_zero(minus(x));
  }

 private:
  bool is_wide(const IntView auto& x) const { return x.size() > widest_enumerated_; }
  Atom from_below(const IntView auto& x) const {
    return is_wide(x) ? x.at_most(midpoint(x)) : x.equal_to(x.min());
  }
  /// Among wide variables each solution could beat the last by one step only. So the next is asked
  /// to gain twice as much as any has, or half of what is left.
  static Value goal_for(SignedVar cost, Incumbent incumbent) {
    const Value best = cost.is_negated() ? -incumbent.value : incumbent.value;
    return saturate(best -
                    std::min(Wide{2} * incumbent.largest_gain, (Wide{best} - cost.min() + 1) / 2));
  }

  /// Doubling reaches small values in a few steps, where halving an unbounded domain takes sixty.
  Atom toward_zero(const IntView auto& x) const {
    const Value step = std::max(x.min(), widest_enumerated_ - 1);
    return x.at_most(std::min(midpoint(x), x.min() + step));
  }

  Candidates<IntVar> candidates_;
  std::optional<Objective> objective_;
  Value widest_enumerated_ = 0;
};

}  // namespace

std::unique_ptr<Branching> int_branching(std::vector<AffineView> xs, VariableChoice variable_choice,
                                         ValueChoice value_choice) {
  for (const AffineView& x : xs) x.base().variable().is_read_whole = true;
  return with_cheapest_views(
      std::move(xs), [=]<class X>(std::vector<X> views) -> std::unique_ptr<Branching> {
        if (value_choice == ValueChoice::indomain) {
          return std::make_unique<EnumeratingBranching<X>>(std::move(views), variable_choice);
        }
        return annotated_branching<IntMeasure>(
            std::move(views), variable_choice,
            [=](const X& x, Random& random) { return choose_value(value_choice, x, random); });
      });
}

std::unique_ptr<Branching> default_branching(std::vector<IntVar> xs,
                                             std::optional<Objective> objective) {
  return std::make_unique<DefaultBranching>(std::move(xs), objective);
}

}  // namespace facet
