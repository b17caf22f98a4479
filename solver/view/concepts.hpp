#pragma once

#include <concepts>

#include "solver/iter/range.hpp"
#include "solver/kernel/context.hpp"

namespace facet {

/// A view is a small value that reads, updates and speaks about variables in its own terms. This
/// much is all that a view of two parts offers. An update narrows each part as far as the other
/// allows, so it may fall short of the bound, and a premise is a pair. `Number` is Wide for a view
/// that outgrows 64 bits.
template <class V>
concept BoxView = requires(const V x, typename V::Number n, Context& context, Reason& why,
                           Subscriptions& s) {
  { x.min() } -> std::same_as<typename V::Number>;
  { x.max() } -> std::same_as<typename V::Number>;
  { x.fixed() } -> std::same_as<bool>;
  { x.raise_min(context, n, unconditionally) } -> std::same_as<bool>;
  { x.lower_max(context, n, unconditionally) } -> std::same_as<bool>;
  why.add(x.at_least(n));
  why.add(x.at_most(n));
  x.subscribe(s, Event::bounds);
};

/// On one variable, an update reaches its bound, and a bound is an atom.
template <class V>
concept BoundsView = BoxView<V> && requires(const V x, typename V::Number n) {
  { x.at_least(n) } -> std::same_as<Atom>;
  { x.at_most(n) } -> std::same_as<Atom>;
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
