#pragma once

#include <cassert>
#include <type_traits>
#include <utility>

#include "solver/iter/set_operations.hpp"

// Complements in a universe that is known at compile time. De Morgan's laws then apply as the code
// is compiled, so a propagator on complements runs the operations of one written for the sets.

namespace facet {

template <Value Min, Value Max>
struct FixedRange {
  // NOLINTNEXTLINE(google-explicit-constructor): it stands in for a Range.
  constexpr operator Range() const { return {Min, Max}; }
};

/// The values of `Universe`, a FixedRange, that a subset of it lacks. It costs nothing to make, and
/// more than Complement to read.
template <RangeIterator I, class Universe>
class Outside {
 public:
  using Inside = I;
  using Frame = Universe;

  explicit Outside(I inside) : inside_(std::move(inside)) {}
  /// Not after `next`.
  const I& inside() const {
    assert(from_ == universe.min);
    return inside_;
  }

  bool done() const { return rest().done(); }
  Value min() const { return rest().min(); }
  Value max() const { return rest().max(); }
  void next() {
    from_ = max() + 1;
    while (!inside_.done() && inside_.max() < from_) inside_.next();
  }

 private:
  static constexpr Range universe = Universe();

  Complement<I> rest() const { return {inside_, {from_, universe.max}}; }

  I inside_;
  Value from_ = universe.min;
};

template <class I>
concept OutsideIterator = RangeIterator<I> && requires(const I ranges) {
  ranges.inside();
};

template <class A, class B>
concept OutsideAlike =
    OutsideIterator<A> && OutsideIterator<B> && std::same_as<typename A::Frame, typename B::Frame>;

/// The complement of what `Operation` makes of the two insides.
template <template <class, class> class Operation, class A, class B>
using OutsideOf = Outside<Operation<typename A::Inside, typename B::Inside>, typename A::Frame>;

template <RangeIterator A, RangeIterator B>
requires OutsideAlike<A, B>
class Intersection<A, B> : public OutsideOf<Union, A, B> {
 public:
  Intersection(const A& a, const B& b) : OutsideOf<Union, A, B>({a.inside(), b.inside()}) {}
};

template <RangeIterator A, RangeIterator B>
requires OutsideAlike<A, B>
class Union<A, B> : public OutsideOf<Intersection, A, B> {
 public:
  Union(const A& a, const B& b) : OutsideOf<Intersection, A, B>({a.inside(), b.inside()}) {}
};

template <RangeIterator A, RangeIterator B>
requires OutsideAlike<A, B>
class Difference<A, B> : public Difference<typename B::Inside, typename A::Inside> {
 public:
  Difference(const A& a, const B& b)
      : Difference<typename B::Inside, typename A::Inside>(b.inside(), a.inside()) {}
};

template <OutsideIterator I>
Value count_values(I ranges) {
  constexpr Range universe = typename I::Frame();
  return universe.size() - count_values(ranges.inside());
}

}  // namespace facet
