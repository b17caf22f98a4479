#pragma once

#include <concepts>
#include <utility>

#include "solver/iter/set_operations.hpp"
#include "solver/view/concepts.hpp"

namespace facet {

/// A set between `lower` and `upper`, with a cardinality. `include` and `exclude` take a `because`
/// as `Context::subtract` does. The lower bound growing is Event::min and the upper one shrinking
/// is Event::max; the cardinality is a view with events of its own.
template <class V>
concept SetView = requires(const V s, Value v, Range values, Singleton ranges, Context& context,
                           Reason& why, Subscriptions& subscriptions) {
  { s.lower() } -> RangeIterator;
  { s.upper() } -> RangeIterator;
  { s.lower_size() } -> std::same_as<Value>;
  { s.upper_size() } -> std::same_as<Value>;
  { s.has(v) } -> std::same_as<bool>;
  { s.may_have(v) } -> std::same_as<bool>;
  { s.fixed() } -> std::same_as<bool>;
  { s.cardinality() } -> ValueView;
  { s.include(context, ranges, unconditionally) } -> std::same_as<bool>;
  { s.exclude(context, ranges, unconditionally) } -> std::same_as<bool>;
  { s.member(v) } -> std::same_as<Atom>;
  { s.non_member(v) } -> std::same_as<Atom>;
  s.explain_in(why, values);
  s.explain_out(why, values);
  s.subscribe(subscriptions, Event::bounds);
};

inline Singleton only(Value value) { return Singleton({value, value}); }

/// Excludes everything else.
template <SetView S, RangeIterator I, class Because>
[[nodiscard]] bool keep_only(Context& context, const S& s, I ranges, Because&& because) {
  const Difference others(s.upper(), std::move(ranges));
  return others.done() || s.exclude(context, others, because);
}

auto undecided(const SetView auto& s) { return Difference(s.upper(), s.lower()); }

// Inlined, these two would crowd the registers of the loops that prune.
[[gnu::noinline]] void explain_all_in(Reason& why, const SetView auto& s,
                                      RangeIterator auto ranges) {
  for (; !ranges.done(); ranges.next()) s.explain_in(why, current(ranges));
}

[[gnu::noinline]] void explain_all_out(Reason& why, const SetView auto& s,
                                       RangeIterator auto ranges) {
  for (; !ranges.done(); ranges.next()) s.explain_out(why, current(ranges));
}

/// That `s` has no value of `window` beyond those that it may have now.
void explain_upper(Reason& why, const SetView auto& s, Range window = all_values) {
  explain_all_out(why, s, Complement(s.upper(), window));
}

/// For an update that clashes at `value` with the true atom `fact`.
bool clash(Context& context, Value value, Atom fact, auto&& because) {
  return context.check(false, [&](Reason& why) {
    because(why, Range{value, value});
    why.add(fact);
  });
}

/// The smallest range that covers every upper bound.
Range hull(const SetView auto&... sets) {
  Range result{1, 0};
  const auto cover = [&](RangeIterator auto ranges) {
    for (; !ranges.done(); ranges.next()) result = span_of(result, current(ranges));
  };
  (cover(sets.upper()), ...);
  return result;
}

}  // namespace facet
