#pragma once

#include <utility>

#include "solver/propagator/reification.hpp"

// An equation is two inequalities, and its negation is one of two strict ones. In both classes the
// parts are over the same variables.

namespace facet {

template <Refutable C>
class Both {
 public:
  Both(C first, C second) : first_(std::move(first)), second_(std::move(second)) {}

  Cost cost() const { return first_.cost(); }
  void subscribe(Subscriptions& subscriptions) const {
    first_.subscribe(subscriptions);
    subscriptions.repeat([&] { second_.subscribe(subscriptions); });
  }

  Status propagate(Context& context) const {
    const Status first = first_.propagate(context);
    if (first == Status::failed) return first;
    const Status second = second_.propagate(context);
    return second == Status::failed || second == first ? second : Status::unfinished;
  }

  bool is_refuted(Context& /*context*/) const {
    return first_.is_refuted() || second_.is_refuted();
  }
  void explain_refutation(Reason& why) const {
    (first_.is_refuted() ? first_ : second_).explain_refutation(why);
  }

 private:
  C first_;
  C second_;
};

/// C's `propagate` takes a further reason, to add to its own.
template <Refutable C>
class Either {
 public:
  Either(C first, C second) : first_(std::move(first)), second_(std::move(second)) {}

  Cost cost() const { return first_.cost(); }
  void subscribe(Subscriptions& subscriptions) const {
    first_.subscribe(subscriptions);
    subscriptions.repeat([&] { second_.subscribe(subscriptions); });
  }

  Status propagate(Context& context) const {
    const auto enforce = [&](const C& left, const C& refuted) {
      return left.propagate(context, [&](Reason& why) { refuted.explain_refutation(why); });
    };
    if (first_.is_refuted()) return enforce(second_, first_);
    return second_.is_refuted() ? enforce(first_, second_) : Status::fixpoint;
  }

  bool is_refuted(Context& /*context*/) const {
    return first_.is_refuted() && second_.is_refuted();
  }
  void explain_refutation(Reason& why) const {
    first_.explain_refutation(why);
    second_.explain_refutation(why);
  }

 private:
  C first_;
  C second_;
};

}  // namespace facet
