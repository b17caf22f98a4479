#pragma once

#include "solver/view/concepts.hpp"
#include "solver/view/int_var.hpp"
#include "solver/view/offset.hpp"

namespace facet {

/// x = value as a Boolean, with no variable of its own.
template <ValueView X>
class EqualityView {
 public:
  EqualityView(X x, Value value) : x_(x), value_(value) {}

  bool is_true() const { return x_.fixed() && x_.min() == value_; }
  bool is_false() const { return !x_.contains(value_); }
  bool fixed() const { return x_.fixed() || is_false(); }
  bool set(Context& context, bool truth, auto&& because) const {
    return truth ? x_.assign(context, value_, because) : x_.remove(context, value_, because);
  }
  Atom atom() const { return x_.equal_to(value_); }
  void subscribe(Subscriptions& subscriptions, Event event) const {
    x_.subscribe(subscriptions, event == Event::min ? Event::fixed : Event::domain);
  }

 private:
  X x_;
  Value value_;
};
static_assert(BoolView<EqualityView<IntVar>>);

/// x + c = value is x = value - c, so one type serves with and without an offset.
inline EqualityView<IntVar> equals(OffsetView<IntVar> x, Value value) {
  return {x.operand(), value - x.amount()};
}

}  // namespace facet
