#pragma once

#include <utility>

#include "solver/kernel/context.hpp"
#include "solver/view/bool.hpp"

namespace facet {

/// A propagator that can tell, without pruning, that its constraint has no solution left. It must
/// tell by the time that its views are fixed, and from the events that it subscribes to.
template <class P>
concept Refutable = Propagator<P> && requires(P propagator, Context& context, Reason& why) {
  { propagator.is_refuted(context) } -> std::same_as<bool>;
  propagator.explain_refutation(why);
};

/// Runs `constraint` under the true literal `b`.
Status propagate_under(Context& context, Literal b, Refutable auto& constraint) {
  return context.assuming([&] { return b.atom(); }, [&] { return constraint.propagate(context); });
}

/// Makes `b` false, given that it implies the refuted `constraint`.
Status rule_out(Context& context, Literal b, const Refutable auto& constraint) {
  return entailed_unless_failed(
      b.set(context, false, [&](Reason& why) { constraint.explain_refutation(why); }));
}

/// b → C, the `_imp` form of any refutable constraint.
template <Refutable C>
class Implied {
 public:
  Implied(Literal b, C constraint) : b_(b), constraint_(std::move(constraint)) {}

  Cost cost() const { return constraint_.cost(); }
  void subscribe(Subscriptions& subscriptions) const {
    b_.subscribe(subscriptions, Event::min);
    constraint_.subscribe(subscriptions);
  }

  Status propagate(Context& context) {
    if (b_.is_true()) return propagate_under(context, b_, constraint_);
    if (b_.is_false()) return Status::entailed;
    return constraint_.is_refuted(context) ? rule_out(context, b_, constraint_) : Status::fixpoint;
  }

 private:
  Literal b_;
  C constraint_;
};

/// b ↔ C, the `_reif` form. `NotC` is the negation of C, over the same variables.
template <Refutable C, Refutable NotC>
class Reified {
 public:
  Reified(Literal b, C constraint, NotC negation)
      : b_(b), constraint_(std::move(constraint)), negation_(std::move(negation)) {}

  Cost cost() const { return constraint_.cost(); }
  void subscribe(Subscriptions& subscriptions) const {
    b_.subscribe(subscriptions, Event::fixed);
    constraint_.subscribe(subscriptions);
    subscriptions.repeat([&] { negation_.subscribe(subscriptions); });
  }

  Status propagate(Context& context) {
    if (b_.fixed()) {
      return b_.is_true() ? propagate_under(context, b_, constraint_)
                          : propagate_under(context, negated(b_), negation_);
    }
    if (constraint_.is_refuted(context)) return rule_out(context, b_, constraint_);
    if (negation_.is_refuted(context)) return rule_out(context, negated(b_), negation_);
    return Status::fixpoint;
  }

 private:
  Literal b_;
  C constraint_;
  NotC negation_;
};

}  // namespace facet
