#pragma once

#include <cstdint>
#include <utility>

#include "solver/kernel/context.hpp"

namespace facet {

/// Two propagators on the same views as one. If the cheap one prunes, the dear one waits for the
/// next turn, and so sees what others make of that.
template <Propagator Cheap, Propagator Dear>
class Staged {
 public:
  Staged(Cheap cheap, Dear dear) : cheap_(std::move(cheap)), dear_(std::move(dear)) {}

  static constexpr Cost cost() { return Cheap::cost(); }
  void subscribe(Subscriptions& subscriptions) const {
    cheap_.subscribe(subscriptions);
    subscriptions.repeat([&] { dear_.subscribe(subscriptions); });
  }

  Status propagate(Context& context) {
    const std::uint64_t changes = context.change_count();
    const Status status = cheap_.propagate(context);
    if (status != Status::fixpoint) return status;
    const bool failed =
        context.change_count() == changes && dear_.propagate(context) == Status::failed;
    return failed ? Status::failed : Status::unfinished;
  }

  void explain(Reason& why, const Past& past,
               std::uint32_t payload) const requires ExplainsLazily<Dear> {
    dear_.explain(why, past, payload);
  }

  void split(const Point& point, Inequalities& cases) const requires Splits<Cheap> {
    cheap_.split(point, cases);
  }

 private:
  Cheap cheap_;
  Dear dear_;
};

}  // namespace facet
