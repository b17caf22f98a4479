#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

#include "solver/kernel/context.hpp"

namespace facet {

/// Runs a redundant propagator for as long as it pays, and else only now and then. Each run costs
/// one credit, and pruning or failing earns some. It counts runs, not time, so search repeats.
template <Propagator P>
class Throttled {
 public:
  explicit Throttled(P propagator) : propagator_(std::move(propagator)) {}

  Cost cost() const { return propagator_.cost(); }
  void subscribe(Subscriptions& subscriptions) const { propagator_.subscribe(subscriptions); }

  Status propagate(Context& context) {
    if (credit_ == 0 && ++skipped_ % probe_interval != 0) return Status::fixpoint;
    const std::uint64_t changes = context.change_count();
    const Status status = propagator_.propagate(context);
    const int earned = status == Status::failed            ? failure_reward
                       : context.change_count() != changes ? pruning_reward
                                                           : 0;
    credit_ = std::clamp(credit_ + earned - 1, 0, most_credit);
    return status;
  }

  void explain(Reason& why, const Past& past,
               std::uint32_t payload) const requires ExplainsLazily<P> {
    propagator_.explain(why, past, payload);
  }

 private:
  static constexpr int first_credit = 50;
  static constexpr int most_credit = 1000;
  static constexpr int failure_reward = 32;
  static constexpr int pruning_reward = 2;
  static constexpr unsigned probe_interval = 64;

  P propagator_;
  int credit_ = first_credit;
  unsigned skipped_ = 0;
};

}  // namespace facet
