#pragma once

#include <algorithm>
#include <limits>
#include <utility>
#include <vector>

#include "solver/kernel/context.hpp"

namespace facet::twins {

/// y = max(xs) with the steps of Minimum, and no minus view.
class MaximumTwin {
 public:
  MaximumTwin(std::vector<Variable*> xs, Variable& y) : xs_(std::move(xs)), y_(&y) {}

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const {
    for (Variable* x : xs_) subscriptions.add(*x, Event::bounds);
    subscriptions.add(*y_, Event::bounds);
  }

  [[gnu::flatten]] Status propagate(Context& context) const {
    if (!bound_result(context)) return Status::failed;
    const Value min = y_->min;
    const Value max = y_->max;
    std::size_t candidates = 0;
    bool is_max_reached = false;
    bool is_attained = false;
    for (Variable* x : xs_) {
      if (!context.lower_max(*x, max, Sliding{[&](Reason& why) { why.add(at_most(*y_, max)); }})) {
        return Status::failed;
      }
      candidates += x->max >= min ? 1 : 0;
      is_max_reached |= x->max == max;
      is_attained |= x->min == max;
    }
    if (is_attained && min == max) return Status::entailed;
    if (candidates != 1) return is_max_reached ? Status::fixpoint : Status::unfinished;

    Variable* last = *std::ranges::find_if(xs_, [&](const Variable* x) { return x->max >= min; });
    const bool consistent = context.raise_min(*last, min, [&](Reason& why) {
      why.add(at_least(*y_, min));
      for (const Variable* other : xs_) {
        if (other != last) why.add(at_most(*other, min - 1));
      }
    });
    if (!consistent) return Status::failed;
    return is_max_reached && last->min == min ? Status::fixpoint : Status::unfinished;
  }

 private:
  static Atom at_least(const Variable& x, Value bound) { return {x.id, Relation::at_least, bound}; }
  static Atom at_most(const Variable& x, Value bound) { return {x.id, Relation::at_most, bound}; }

  bool bound_result(Context& context) const {
    Value min = std::numeric_limits<Value>::min();
    Value max = std::numeric_limits<Value>::min();
    for (const Variable* x : xs_) {
      min = std::max(min, x->min);
      max = std::max(max, x->max);
    }
    const auto all_stay_below = [&](Reason& why) {
      for (const Variable* x : xs_) why.add(at_most(*x, max));
    };
    const auto one_reaches = [&](Reason& why) {
      const auto reaches = [&](const Variable* x) { return x->min >= min; };
      why.add(at_least(**std::ranges::find_if(xs_, reaches), min));
    };
    return context.lower_max(*y_, max, Sliding{all_stay_below}) &&
           context.raise_min(*y_, min, Sliding{one_reaches});
  }

  std::vector<Variable*> xs_;
  Variable* y_;
};

}  // namespace facet::twins
