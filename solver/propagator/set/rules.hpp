#pragma once

#include "solver/view/set_concept.hpp"

// Steps that several set propagators share.

namespace facet {

/// Runs `prune`, and asks `is_entailed` only once that changes nothing. Set rules feed each other,
/// and do so in more ways through singleton views and shared variables.
Status settle(Context& context, auto&& prune, auto&& is_entailed) {
  const std::uint64_t changes_before = context.change_count();
  if (!prune()) return Status::failed;
  if (context.change_count() != changes_before) return Status::unfinished;
  return is_entailed() ? Status::entailed : Status::fixpoint;
}

/// The elements of x ⊆ y.
bool prune_subset(Context& context, const SetView auto& x, const SetView auto& y) {
  return keep_only(context, x, y.upper(),
                   [&](Reason& why, Range gap) { y.explain_out(why, gap); }) &&
         y.include(context, x.lower(), [&](Reason& why, Range gap) { x.explain_in(why, gap); });
}

/// |x| + extra ≤ |y|, where `explain_extra` says why there are that many more.
bool order_cardinalities(Context& context, const SetView auto& x, const SetView auto& y,
                         Value extra, auto&& explain_extra) {
  const auto small = x.cardinality();
  const auto large = y.cardinality();
  return large.raise_min(context, small.min() + extra, [&](Reason& why) {
    why.add_min(small);
    explain_extra(why);
  }) && small.lower_max(context, large.max() - extra, [&](Reason& why) {
    why.add_max(large);
    explain_extra(why);
  });
}

/// The elements and the cardinalities of x ⊆ y.
bool enforce_subset(Context& context, const SetView auto& x, const SetView auto& y) {
  return prune_subset(context, x, y) && order_cardinalities(context, x, y, 0, unconditionally);
}

/// The values on which x and y may yet differ.
auto open_values(const SetView auto& x, const SetView auto& y) {
  return Union(Difference(x.upper(), y.lower()), Difference(y.upper(), x.lower()));
}

/// What is known of `s` within `window`.
void explain_decided(Reason& why, const SetView auto& s, Range window) {
  explain_all_in(why, s, Intersection(s.lower(), Singleton(window)));
  explain_upper(why, s, window);
}

/// That x and y agree on `window`, which has no open value.
void explain_agreement(Reason& why, const SetView auto& x, const SetView auto& y, Range window) {
  explain_decided(why, x, window);
  explain_decided(why, y, window);
}

void subscribe_to_all(Subscriptions& subscriptions, const SetView auto&... sets) {
  (sets.subscribe(subscriptions, Event::bounds), ...);
  (sets.cardinality().subscribe(subscriptions, Event::bounds), ...);
}

}  // namespace facet
