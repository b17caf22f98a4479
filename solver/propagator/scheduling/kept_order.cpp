#include "solver/propagator/scheduling/kept_order.hpp"

#include <utility>

#include "solver/kernel/store.hpp"
#include "solver/view/minus.hpp"

namespace facet {
namespace {

/// Bounds consistent, O(lags) a run. Minus views give the upper bounds.
class KeptOrder {
 public:
  KeptOrder(IntVar epoch, std::vector<IntVar> times, std::shared_ptr<const std::vector<Lag>> lags)
      : epoch_(epoch), times_(std::move(times)), lags_(std::move(lags)) {}

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const {
    epoch_.subscribe(subscriptions, Event::fixed);
    for (const IntVar time : times_) time.subscribe(subscriptions, Event::bounds);
  }

  Status propagate(Context& context) {
    if (!epoch_.fixed()) return Status::fixpoint;
    for (const auto& [before, after, lag] : *lags_) {
      if (!push(context, before, after, lag)) return Status::failed;
    }
    for (auto next = lags_->rbegin(); next != lags_->rend(); ++next) {
      if (!push(context, minus(next->after), minus(next->before), next->lag)) return Status::failed;
    }
    return Status::unfinished;
  }

 private:
  template <IntView X>
  bool push(Context& context, X before, X after, Wide lag) const {
    return after.raise_min(context, saturate(before.min() + lag), [&](Reason& why) {
      why.add(epoch_.at_least(epoch_.min()));
      why.add(epoch_.at_most(epoch_.min()));
      why.add(before.at_least(before.min()));
    });
  }

  IntVar epoch_;
  std::vector<IntVar> times_;
  std::shared_ptr<const std::vector<Lag>> lags_;
};

}  // namespace

void post_kept_order(Store& store, IntVar epoch, std::vector<IntVar> times,
                     std::shared_ptr<const std::vector<Lag>> lags) {
  store.post(KeptOrder(epoch, std::move(times), std::move(lags)));
}

}  // namespace facet
