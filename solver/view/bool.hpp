#pragma once

#include "solver/view/concepts.hpp"
#include "solver/view/int_var.hpp"

namespace facet {

/// A variable within 0..1 seen as a Boolean. It is an integer view too, so `bool2int` is free.
class BoolVar : public IntVar {
 public:
  using IntVar::IntVar;

  bool is_true() const { return min() != 0; }
  bool is_false() const { return max() == 0; }
  bool set(Context& context, bool truth, auto&& because) const {
    return truth ? raise_min(context, 1, because) : lower_max(context, 0, because);
  }
  Atom atom() const { return at_least(1); }
};
static_assert(BoolView<BoolVar> && IntView<BoolVar>);

/// ¬b
template <BoolView B>
class NotView {
 public:
  explicit NotView(B b) : b_(b) {}
  const B& operand() const { return b_; }

  bool is_true() const { return b_.is_false(); }
  bool is_false() const { return b_.is_true(); }
  bool fixed() const { return b_.fixed(); }
  bool set(Context& context, bool truth, auto&& because) const {
    return b_.set(context, !truth, because);
  }
  Atom atom() const { return !b_.atom(); }
  void subscribe(Subscriptions& subscriptions, Event event) const {
    b_.subscribe(subscriptions, mirrored(event));
  }

 private:
  B b_;
};

template <bool Truth>
class ConstBoolView {
 public:
  static constexpr bool is_true() { return Truth; }
  static constexpr bool is_false() { return !Truth; }
  static constexpr bool fixed() { return true; }
  static bool set(Context& context, bool truth, auto&& because) {
    return context.check(truth == Truth, because);
  }
  static constexpr Atom atom() { return Atom::constant(Truth); }
  static void subscribe(Subscriptions& /*subscriptions*/, Event /*event*/) {}
};

/// b or ¬b, chosen at run time, for arrays that mix the two.
class Literal {
 public:
  // NOLINTBEGIN(google-explicit-constructor): a literal is either of these views.
  Literal(BoolVar b) : Literal(b, true) {}
  Literal(NotView<BoolVar> b) : Literal(b.operand(), false) {}
  // NOLINTEND(google-explicit-constructor)
  Literal(BoolVar b, bool is_positive) : b_(b), sum_if_true_(is_positive ? 2 : 0) {}

  BoolVar operand() const { return b_; }
  bool is_positive() const { return sum_if_true_ != 0; }

  bool is_true() const { return b_.min() + b_.max() == sum_if_true_; }
  bool is_false() const { return b_.min() + b_.max() == 2 - sum_if_true_; }
  bool fixed() const { return b_.fixed(); }
  bool set(Context& context, bool truth, auto&& because) const {
    return b_.set(context, truth == is_positive(), because);
  }
  Atom atom() const { return is_positive() ? b_.atom() : !b_.atom(); }
  void subscribe(Subscriptions& subscriptions, Event event) const {
    b_.subscribe(subscriptions, is_positive() ? event : mirrored(event));
  }

 private:
  BoolVar b_;
  Value sum_if_true_;  ///< Of the two bounds, which tests either sign without a branch.
};

template <BoolView B>
NotView<B> negated(B b) {
  return NotView<B>(b);
}
template <BoolView B>
B negated(NotView<B> b) {
  return b.operand();
}
template <bool Truth>
ConstBoolView<!Truth> negated(ConstBoolView<Truth> /*b*/) {
  return {};
}
inline Literal negated(Literal b) { return {b.operand(), !b.is_positive()}; }

/// The atom that holds for a fixed Boolean view.
template <BoolView B>
Atom known_atom(const B& b) {
  return b.is_true() ? b.atom() : !b.atom();
}

}  // namespace facet
