#pragma once

#include <utility>

#include "solver/view/concepts.hpp"

namespace facet {

/// The identity view, on which all other integer views end.
class IntVar {
 public:
  using Number = Value;

  explicit IntVar(Variable& variable) : x_(&variable) {}
  Variable& variable() const { return *x_; }
  friend bool operator==(IntVar, IntVar) = default;

  Value min() const { return x_->min; }
  Value max() const { return x_->max; }
  Value min(const Past& past) const { return past.min(*x_); }
  Value max(const Past& past) const { return past.max(*x_); }
  bool fixed() const { return x_->fixed(); }
  [[gnu::always_inline]] bool contains(Value value) const { return x_->contains(value); }
  Value size() const { return x_->size(); }
  DomainRanges ranges() const { return DomainRanges(*x_); }
  MirroredDomainRanges mirrored_ranges() const { return MirroredDomainRanges(*x_); }

  bool raise_min(Context& context, Value bound, auto&& because) const {
    return context.raise_min(*x_, bound, because);
  }
  bool lower_max(Context& context, Value bound, auto&& because) const {
    return context.lower_max(*x_, bound, because);
  }
  bool assign(Context& context, Value value, auto&& because) const {
    return context.assign(*x_, value, because);
  }
  bool remove(Context& context, Value value, auto&& because) const {
    return context.remove(*x_, value, because);
  }
  bool subtract(Context& context, RangeIterator auto values, auto&& because) const {
    return context.subtract(*x_, std::move(values), because);
  }

  Atom at_least(Value bound) const { return {x_->id, Relation::at_least, bound}; }
  Atom at_most(Value bound) const { return {x_->id, Relation::at_most, bound}; }
  Atom equal_to(Value value) const { return {x_->id, Relation::equal, value}; }
  void explain_absent(Reason& why, Range values) const { why.add_gap(*x_, values); }

  void subscribe(Subscriptions& subscriptions, Event event) const { subscriptions.add(*x_, event); }

 private:
  Variable* x_;
};
static_assert(IntView<IntVar>);

}  // namespace facet
