#pragma once

#include <functional>

#include "solver/kernel/store.hpp"

namespace facet::test {

/// A propagator whose behaviour a test supplies.
struct Probe {
  std::function<void(Subscriptions&)> subscribe;
  std::function<Status(Context&)> propagate;
  Cost price = Cost::binary;

  Cost cost() const { return price; }
};

/// Counts its runs in `runs` and changes nothing.
Probe run_counter(auto view, Event event, int& runs) {
  return {[=](Subscriptions& subscriptions) { view.subscribe(subscriptions, event); },
          [&runs](Context& /*context*/) {
            ++runs;
            return Status::fixpoint;
          }};
}

}  // namespace facet::test
