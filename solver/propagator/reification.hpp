#pragma once

#include <utility>

#include "solver/kernel/context.hpp"
#include "solver/view/bool.hpp"

namespace facet {

/// A propagator that can tell, without pruning, that its constraint has no solution left. It must
/// tell by the time that its views are fixed, and from the events that it subscribes to.
template <class P>
concept Refutable = Propagator<P> && requires(P propagator, Context& context) {
  { propagator.is_refuted(context) } -> std::same_as<bool>;
} &&(ExplainsLazily<P> ||
     requires(P propagator, Reason& why) { propagator.explain_refutation(why); });

/// The payload with which a lazy constraint is asked why it was refuted.
inline constexpr std::uint32_t refutation = ~std::uint32_t{0};

/// Runs `constraint` under the true literal `b`.
Status propagate_under(Context& context, Literal b, Refutable auto& constraint) {
  return context.assuming([&] { return b.atom(); }, [&] { return constraint.propagate(context); });
}

/// Makes `b` false, given that it implies the refuted `constraint`.
template <Refutable C>
Status rule_out(Context& context, Literal b, const C& constraint) {
  if constexpr (ExplainsLazily<C>) {
    return entailed_unless_failed(b.set(context, false, Lazy{refutation}));
  } else {
    return entailed_unless_failed(
        b.set(context, false, [&](Reason& why) { constraint.explain_refutation(why); }));
  }
}

/// The lazy reason for what `propagate_under` or `rule_out` did.
template <Refutable C>
void explain_under(Reason& why, const Past& past, std::uint32_t payload, Literal b,
                   const C& constraint) {
  if (payload != refutation) why.add(b.atom());
  if constexpr (ExplainsLazily<C>) constraint.explain(why, past, payload);
}

/// What `constraint` enforces once `b` is true.
void tell_under(Inequalities& inequalities, Literal b, const Refutable auto& constraint) {
  if (b.is_false()) return;
  inequalities.assuming(b.atom(), [&] { ask_inequalities(constraint, inequalities); });
}

/// The cases of `constraint`, if `b` is true.
template <Refutable C>
void split_under(const Point& point, Inequalities& cases, Literal b, const C& constraint) {
  if constexpr (Splits<C>) {
    if (b.is_true()) cases.assuming(b.atom(), [&] { constraint.split(point, cases); });
  }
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

  void explain(Reason& why, const Past& past, std::uint32_t payload) const {
    explain_under(why, past, payload, b_, constraint_);
  }
  void tell(Inequalities& inequalities) const { tell_under(inequalities, b_, constraint_); }
  void split(const Point& point, Inequalities& cases) const requires Splits<C> {
    split_under(point, cases, b_, constraint_);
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

  void explain(Reason& why, const Past& past, std::uint32_t payload) const {
    // A side ran because b selected it, or else was refuted and made b select the other.
    b_.is_true() != (payload == refutation)
        ? explain_under(why, past, payload, b_, constraint_)
        : explain_under(why, past, payload, negated(b_), negation_);
  }
  void tell(Inequalities& inequalities) const {
    tell_under(inequalities, b_, constraint_);
    tell_under(inequalities, negated(b_), negation_);
  }
  void split(const Point& point, Inequalities& cases) const requires(Splits<C> || Splits<NotC>) {
    split_under(point, cases, b_, constraint_);
    split_under(point, cases, negated(b_), negation_);
  }

 private:
  Literal b_;
  C constraint_;
  NotC negation_;
};

}  // namespace facet
