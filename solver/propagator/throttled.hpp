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
    const Parameters& parameters = context.parameters();
    const Value first_credit = parameters.whole("throttle.first_credit");
    if (balance_ == -first_credit) {
      if (++skipped_ < parameters.whole("throttle.interval")) return Status::fixpoint;
      skipped_ = 0;
    }
    const std::uint64_t changes = context.change_count();
    const Status status = propagator_.propagate(context);
    const Value earned = status == Status::failed ? parameters.whole("throttle.failure_reward")
                         : context.change_count() != changes
                             ? parameters.whole("throttle.pruning_reward")
                             : 0;
    balance_ = std::clamp(balance_ + earned - 1, -first_credit,
                          parameters.whole("throttle.most_credit") - first_credit);
    return status;
  }

  void explain(Reason& why, const Past& past,
               std::uint32_t payload) const requires ExplainsLazily<P> {
    propagator_.explain(why, past, payload);
  }

 private:
  P propagator_;
  Value balance_ = 0;  ///< Its credit, less what it began with.
  Value skipped_ = 0;
};

}  // namespace facet
