#pragma once

#include <utility>
#include <variant>

#include "solver/view/int_var.hpp"
#include "solver/view/minus.hpp"

namespace facet {

/// The domain of x or of -x.
class SignedRanges {
 public:
  SignedRanges(IntVar x, bool is_negated)
      : ranges_(is_negated ? Either(x.mirrored_ranges()) : Either(x.ranges())) {}

  bool done() const { return reader().done(); }
  Value min() const { return reader().min(); }
  Value max() const { return reader().max(); }
  void next() {
    std::visit([](auto& ranges) { ranges.next(); }, ranges_);
  }

 private:
  using Either = std::variant<DomainRanges, MirroredDomainRanges>;

  const CurrentRange& reader() const {
    return std::visit(
        [](const CurrentRange& ranges) -> auto& { return ranges; }, ranges_);
  }

  Either ranges_;
};

/// x or -x, chosen at run time: for integers what Literal is for Booleans.
class SignedVar {
  /// First, as the members below deduce their types from it.
  auto apply(auto&& use) const { return is_negated_ ? use(minus(x_)) : use(x_); }

 public:
  using Number = Value;

  SignedVar(IntVar x, bool is_negated) : x_(x), is_negated_(is_negated) {}
  IntVar operand() const { return x_; }
  bool is_negated() const { return is_negated_; }

  Value min() const { return is_negated_ ? -x_.max() : x_.min(); }
  Value max() const { return is_negated_ ? -x_.min() : x_.max(); }
  Value min(const Past& past) const { return is_negated_ ? -x_.max(past) : x_.min(past); }
  Value max(const Past& past) const { return is_negated_ ? -x_.min(past) : x_.max(past); }
  bool fixed() const { return x_.fixed(); }
  bool contains(Value value) const { return x_.contains(with_sign(value)); }
  Value size() const { return x_.size(); }
  SignedRanges ranges() const { return {x_, is_negated_}; }
  SignedRanges mirrored_ranges() const { return {x_, !is_negated_}; }

  bool raise_min(Context& context, Value bound, auto&& because) const {
    return apply([&](auto x) { return x.raise_min(context, bound, because); });
  }
  bool lower_max(Context& context, Value bound, auto&& because) const {
    return apply([&](auto x) { return x.lower_max(context, bound, because); });
  }
  bool assign(Context& context, Value value, auto&& because) const {
    return x_.assign(context, with_sign(value), because);
  }
  bool remove(Context& context, Value value, auto&& because) const {
    return x_.remove(context, with_sign(value), because);
  }
  bool subtract(Context& context, RangeIterator auto values, auto&& because) const {
    return apply([&](auto x) { return x.subtract(context, std::move(values), because); });
  }

  Atom at_least(Value bound) const { return is_negated_ ? x_.at_most(-bound) : x_.at_least(bound); }
  Atom at_most(Value bound) const { return is_negated_ ? x_.at_least(-bound) : x_.at_most(bound); }
  Atom equal_to(Value value) const { return x_.equal_to(with_sign(value)); }
  void explain_absent(Reason& why, Range values) const {
    apply([&](auto x) { x.explain_absent(why, values); });
  }

  void subscribe(Subscriptions& subscriptions, Event event) const {
    x_.subscribe(subscriptions, is_negated_ ? mirrored(event) : event);
  }

 private:
  Value with_sign(Value value) const { return is_negated_ ? -value : value; }

  IntVar x_;
  bool is_negated_;
};
static_assert(IntView<SignedVar>);

}  // namespace facet
