#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "solver/kernel/set_halves.hpp"
#include "solver/view/int_var.hpp"
#include "solver/view/set_concept.hpp"

namespace facet {

/// The identity view of a set variable.
class SetVar {
 public:
  SetVar(Variable& possible, Variable& excludable, IntVar cardinality)
      : possible_(&possible), excludable_(&excludable), cardinality_(cardinality) {}

  const Variable& possible() const { return *possible_; }
  const Variable& excludable() const { return *excludable_; }
  /// The hull of the declared universe.
  Range frame() const { return {possible_->min + 1, possible_->max - 1}; }
  friend bool operator==(const SetVar&, const SetVar&) = default;

  AbsentRanges lower() const { return AbsentRanges(*excludable_); }
  PresentRanges upper() const { return PresentRanges(*possible_); }
  Value lower_size() const { return excludable_->bounds().size() - excludable_->size(); }
  Value upper_size() const { return possible_->size() - 2; }
  bool has(Value value) const {
    return frame().contains(value) && !excludable_->holes->contains(value);
  }
  bool may_have(Value value) const {
    return frame().contains(value) && possible_->holes->contains(value);
  }
  bool fixed() const { return lower_size() == upper_size(); }
  IntVar cardinality() const { return cardinality_; }

  bool include(Context& context, RangeIterator auto values, auto&& because) const {
    const Difference fresh(std::move(values), lower());
    return fresh.done() || include_new(context, fresh, upper(), because);
  }
  bool exclude(Context& context, RangeIterator auto values, auto&& because) const {
    const Intersection fresh(std::move(values), upper());
    return fresh.done() || exclude_new(context, fresh, lower(), because);
  }

  Atom member(Value value) const {
    return frame().contains(value) ? Atom{excludable_->id, Relation::not_equal, value}
                                   : Atom::constant(false);
  }
  Atom non_member(Value value) const {
    return frame().contains(value) ? Atom{possible_->id, Relation::not_equal, value}
                                   : Atom::constant(true);
  }
  void explain_in(Reason& why, Range values) const { why.add_gap(*excludable_, values); }
  void explain_out(Reason& why, Range values) const {
    why.add_gap(*possible_, overlap(values, frame()));
  }

  void subscribe(Subscriptions& subscriptions, Event event) const {
    if (event != Event::max) subscriptions.add(*excludable_, Event::domain);
    if (event != Event::min) subscriptions.add(*possible_, Event::domain);
  }

 protected:
  bool include_new(Context& context, RangeIterator auto values, RangeIterator auto upper,
                   auto&& because) const {
    const Difference barred(values, upper);
    if (!barred.done()) return clash(context, barred.min(), non_member(barred.min()), because);
    const auto buffer = context.borrow<std::vector<Range>>();
    return context.erase_runs(*excludable_, store_ranges(values, *buffer), because);
  }
  bool exclude_new(Context& context, RangeIterator auto values, RangeIterator auto lower,
                   auto&& because) const {
    const Intersection needed(values, lower);
    if (!needed.done()) return clash(context, needed.min(), member(needed.min()), because);
    const auto buffer = context.borrow<std::vector<Range>>();
    return context.erase_runs(*possible_, store_ranges(values, *buffer), because);
  }

 private:
  Variable* possible_;
  Variable* excludable_;
  IntVar cardinality_;
};
static_assert(SetView<SetVar>);

}  // namespace facet
