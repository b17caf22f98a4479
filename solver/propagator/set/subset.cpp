#include "solver/propagator/set/subset.hpp"

#include "solver/propagator/int/member.hpp"
#include "solver/propagator/set/relations.hpp"
#include "solver/view/set_complement.hpp"
#include "solver/view/word_set.hpp"

namespace facet {
namespace {

/// Some value is in x and not in y, or with `EitherWay` the other way round too: the negations of
/// subset and equality. Consistent on set bounds, O(ranges).
template <SetView X, SetView Y, bool EitherWay>
class Differ {
 public:
  Differ(X x, Y y) : x_(x), y_(y) {}

  static constexpr Cost cost() { return Cost::ternary; }
  void subscribe(Subscriptions& subscriptions) const {
    x_.subscribe(subscriptions, EitherWay ? Event::bounds : Event::max);
    y_.subscribe(subscriptions, EitherWay ? Event::bounds : Event::min);
  }

  Status propagate(Context& context) const {
    RangesToValues values(witnesses());
    if (values.done()) return context.fail([&](Reason& why) { explain_refutation(why); });
    const Value value = values.value();
    values.next();
    if (!values.done()) return is_certain() ? Status::entailed : Status::fixpoint;

    if (!EitherWay || x_.has(value) || !y_.may_have(value)) return separate(context, x_, y_, value);
    if (y_.has(value) || !x_.may_have(value)) return separate(context, y_, x_, value);
    return Status::fixpoint;
  }

  bool is_refuted(Context& /*context*/) const { return witnesses().done(); }
  void explain_refutation(Reason& why) const { explain_no_witness(why, all_values); }

 private:
  auto witnesses() const {
    if constexpr (EitherWay) {
      return open_values(x_, y_);
    } else {
      return Difference(x_.upper(), y_.lower());
    }
  }

  bool is_certain() const {
    return !is_subset(x_.lower(), y_.upper()) || (EitherWay && !is_subset(y_.lower(), x_.upper()));
  }

  void explain_no_witness(Reason& why, Range window) const {
    if constexpr (EitherWay) return explain_agreement(why, x_, y_, window);
    explain_upper(why, x_, window);
    explain_all_in(why, y_, Intersection(x_.upper(), Singleton(window)));
  }

  /// Puts the only witness in one set and out of the other.
  Status separate(Context& context, const SetView auto& in, const SetView auto& out,
                  Value value) const {
    const auto because = [&](Reason& why, Range /*gap*/) {
      explain_no_witness(why, {all_values.min, value - 1});
      explain_no_witness(why, {value + 1, all_values.max});
      if (EitherWay) why.add(in.has(value) ? in.member(value) : out.non_member(value));
    };
    return entailed_unless_failed(in.include(context, only(value), because) &&
                                  out.exclude(context, only(value), because));
  }

  X x_;
  Y y_;
};

/// value ∈ x, O(1).
template <SetView X>
class Contains {
 public:
  Contains(X x, Value value) : x_(x), value_(value) {}

  static constexpr Cost cost() { return Cost::binary; }
  void subscribe(Subscriptions& subscriptions) const { x_.subscribe(subscriptions, Event::max); }

  Status propagate(Context& context) const {
    return entailed_unless_failed(x_.include(context, only(value_), [](Reason&, Range) {}));
  }

  bool is_refuted(Context& /*context*/) const { return !x_.may_have(value_); }
  void explain_refutation(Reason& why) const { why.add(x_.non_member(value_)); }

 private:
  X x_;
  Value value_;
};

void post_contains(Poster poster, SetVar x, Value value) {
  if (!x.may_have(value)) return poster.post_truth(false);
  poster.post([&] { return Contains(x, value); },
              [&] { return Contains(complement(x, x.frame()), value); });
}

}  // namespace

void post_subset(Poster poster, SetVar x, SetVar y) {
  if (x == y) return poster.post_truth(true);
  with_cheapest_views(
      [&]<class S>(S a, S b) {
        poster.post([&] { return Subset(a, b); }, [&] { return Differ<S, S, false>(a, b); });
      },
      x, y);
}

void post_subset(Poster poster, SingletonView<IntVar> x, SetVar y) {
  const IntVar element = x.operand();
  if (y.fixed()) return post_member(poster, element, to_vector(y.lower()));
  if (element.fixed()) return post_contains(poster, y, element.min());
  poster.post([&] { return Subset(x, y); }, [&] { return Subset(x, complement(y, hull(x, y))); });
}

void post_set_equal(Poster poster, SetVar x, SetVar y) {
  if (x == y) return poster.post_truth(true);
  with_cheapest_views(
      [&]<class S>(S a, S b) {
        poster.post([&] { return SetEqual(a, b); }, [&] { return Differ<S, S, true>(a, b); });
      },
      x, y);
}

}  // namespace facet
