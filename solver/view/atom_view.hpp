#pragma once

#include "solver/view/bool.hpp"

namespace facet {

/// An atom on an integer or Boolean variable, seen as a Boolean with no variable of its own.
class AtomView {
 public:
  AtomView(Variable& x, Relation relation, Value value)
      : x_(&x), value_(value), relation_(relation) {}
  // NOLINTNEXTLINE(google-explicit-constructor): a literal is an atom on a Boolean.
  AtomView(Literal b) : AtomView(b.operand().variable(), b.atom().relation, b.atom().value) {}

  Variable& variable() const { return *x_; }

  bool is_true() const { return x_->satisfies(relation_, value_); }
  bool is_false() const { return x_->satisfies((!atom()).relation, (!atom()).value); }
  bool fixed() const { return is_true() || is_false(); }
  bool set(Context& context, bool truth, auto&& because) const {
    const Atom wanted = truth ? atom() : !atom();
    switch (wanted.relation) {
      case Relation::at_least:
        return context.raise_min(*x_, wanted.value, because);
      case Relation::at_most:
        return context.lower_max(*x_, wanted.value, because);
      case Relation::equal:
        return context.assign(*x_, wanted.value, because);
      case Relation::not_equal:
        break;
    }
    return context.remove(*x_, wanted.value, because);
  }
  Atom atom() const { return {x_->id, relation_, value_}; }
  void subscribe(Subscriptions& subscriptions, Event event) const {
    if (event == Event::min || event == Event::max) {
      return subscriptions.add(*x_, event_of((event == Event::min ? atom() : !atom()).relation));
    }
    subscriptions.add(*x_, relation_ < Relation::equal ? Event::bounds : Event::domain);
  }

 private:
  /// The event that can make such an atom true.
  static Event event_of(Relation relation) {
    constexpr std::array events{Event::min, Event::max, Event::fixed, Event::domain};
    return events[static_cast<std::size_t>(relation)];
  }

  Variable* x_;
  Value value_;
  Relation relation_;
};
static_assert(BoolView<AtomView>);

inline AtomView negated(AtomView b) {
  const Atom opposite = !b.atom();
  return {b.variable(), opposite.relation, opposite.value};
}

}  // namespace facet
