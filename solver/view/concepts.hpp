#pragma once

#include <concepts>

#include "solver/iter/range.hpp"
#include "solver/kernel/context.hpp"

namespace facet {

/// A view is a small value that reads, updates and speaks about a variable in its own terms.
/// This much serves a bounds propagator. `Number` is Wide for a view that outgrows 64 bits.
template <class V>
concept BoundsView = requires(const V x, typename V::Number n, Context& context, Subscriptions& s) {
  { x.min() } -> std::same_as<typename V::Number>;
  { x.max() } -> std::same_as<typename V::Number>;
  { x.fixed() } -> std::same_as<bool>;
  { x.raise_min(context, n, unconditionally) } -> std::same_as<bool>;
  { x.lower_max(context, n, unconditionally) } -> std::same_as<bool>;
  { x.at_least(n) } -> std::same_as<Atom>;
  { x.at_most(n) } -> std::same_as<Atom>;
  x.subscribe(s, Event::bounds);
};

/// Adds the operations on single values, and the past bounds that lazy reasons read.
template <class V>
concept ValueView = BoundsView<V> &&
    requires(const V x, typename V::Number n, Context& context, const Past& past) {
  { x.min(past) } -> std::same_as<typename V::Number>;
  { x.max(past) } -> std::same_as<typename V::Number>;
  { x.contains(n) } -> std::same_as<bool>;
  { x.assign(context, n, unconditionally) } -> std::same_as<bool>;
  { x.remove(context, n, unconditionally) } -> std::same_as<bool>;
  { x.equal_to(n) } -> std::same_as<Atom>;
};

/// Adds the operations on whole domains. `mirrored_ranges` is the domain of -x.
template <class V>
concept IntView = ValueView<V> && std::same_as<typename V::Number, Value> &&
    requires(const V x, Context& context, Singleton ranges, Reason& why, Range gap) {
  { x.size() } -> std::same_as<Value>;
  { x.ranges() } -> RangeIterator;
  { x.mirrored_ranges() } -> RangeIterator;
  { x.subtract(context, ranges, unconditionally) } -> std::same_as<bool>;
  x.explain_absent(why, gap);
};

/// `atom` says that the view is true. Becoming true is Event::min and becoming false Event::max.
template <class V>
concept BoolView = requires(const V b, Context& context, Subscriptions& s) {
  { b.is_true() } -> std::same_as<bool>;
  { b.is_false() } -> std::same_as<bool>;
  { b.fixed() } -> std::same_as<bool>;
  { b.set(context, true, unconditionally) } -> std::same_as<bool>;
  { b.atom() } -> std::same_as<Atom>;
  b.subscribe(s, Event::fixed);
};

}  // namespace facet
