#include "solver/propagator/set/relations.hpp"
#include "solver/propagator/set/rules.hpp"

namespace facet {
namespace {

Range above(Value value) { return {value + 1, all_values.max}; }
Range below(Value value) { return {all_values.min, value - 1}; }

auto cut(RangeIterator auto ranges, Range window) {
  return Intersection(ranges, Singleton(window));
}

/// x ≤ y, or x < y if strict, as sorted lists. The first value v on which they differ decides it:
/// either x has v and y has a later element, or y has v and x has none. The propagator works at the
/// first value where they may differ, O(ranges) a run.
template <SetView X, SetView Y>
class SetOrder {
 public:
  SetOrder(X x, Y y, bool is_strict) : x_(x), y_(y), is_strict_(is_strict) {}

  static constexpr Cost cost() { return Cost::ternary; }
  void subscribe(Subscriptions& subscriptions) const {
    x_.subscribe(subscriptions, Event::bounds);
    y_.subscribe(subscriptions, Event::bounds);
    x_.cardinality().subscribe(subscriptions, Event::min);
  }

  Status propagate(Context& context) const {
    const auto open = open_values(x_, y_);
    if (open.done()) {
      return entailed_unless_failed(
          context.check(!is_strict_, [&](Reason& why) { explain_refutation(why); }));
    }
    const Value v = open.min();
    if (x_goes_on(v) && !forbid_only_in_y(context, v)) return Status::failed;
    if (!y_may_go_on(v) && !forbid_only_in_x(context, v)) return Status::failed;
    if (is_only_in(y_, x_, v)) return end_x(context, v);
    if (is_only_in(x_, y_, v)) return continue_y(context, v);
    return Status::unfinished;
  }

  bool is_refuted(Context& /*context*/) const {
    const auto open = open_values(x_, y_);
    if (open.done()) return is_strict_;
    const Value v = open.min();
    return (is_only_in(y_, x_, v) && x_goes_on(v)) || (is_only_in(x_, y_, v) && !y_may_go_on(v));
  }

  void explain_refutation(Reason& why) const {
    const auto open = open_values(x_, y_);
    if (open.done()) return explain_agreement(why, x_, y_, all_values);
    const Value v = open.min();
    explain_first_difference(why, v);
    y_.has(v) ? explain_x_goes_on(why, v) : y_.explain_out(why, above(v));
  }

 private:
  static bool is_only_in(const SetView auto& in, const SetView auto& out, Value v) {
    return in.has(v) && !out.may_have(v);
  }
  bool y_may_go_on(Value v) const { return !cut(y_.upper(), above(v)).done(); }
  /// Whether x, if it lacks v, must have a later element.
  bool x_goes_on(Value v) const {
    return !cut(x_.lower(), above(v)).done() ||
           x_.cardinality().min() > count_values(cut(x_.upper(), below(v)));
  }
  /// To go with the agreement below v.
  void explain_x_goes_on(Reason& why, Value v) const {
    const auto later = cut(x_.lower(), above(v));
    later.done() ? why.add_min(x_.cardinality()) : why.add(x_.member(later.min()));
  }
  void explain_first_difference(Reason& why, Value v) const {
    explain_agreement(why, x_, y_, below(v));
    why.add(x_.has(v) ? x_.member(v) : x_.non_member(v));
    why.add(y_.has(v) ? y_.member(v) : y_.non_member(v));
  }

  /// v ∈ y → v ∈ x, and the same for the whole run of values for which the argument holds.
  bool forbid_only_in_y(Context& context, Value v) const {
    if (!x_.may_have(v)) {
      const Complement lacked(x_.upper(), {v, all_values.max});
      return y_.exclude(context, Singleton(current(lacked)), [&](Reason& why, Range gap) {
        explain_agreement(why, x_, y_, below(v));
        explain_x_goes_on(why, v);
        x_.explain_out(why, {v, gap.max});
      });
    }
    if (!y_.has(v)) return true;
    const auto later = cut(x_.lower(), above(v));
    const Value last =
        later.done() ? v : std::min(later.min(), cut(y_.lower(), above(v - 1)).max());
    const Atom goes_on =
        later.done() ? x_.cardinality().at_least(x_.cardinality().min()) : x_.member(later.min());
    return x_.include(context, Singleton({v, last}), [&](Reason& why, Range gap) {
      explain_agreement(why, x_, y_, below(v));
      why.add(goes_on);
      y_.explain_in(why, {v, gap.max});
    });
  }

  /// v ∈ x → v ∈ y. If y ends before v, so must x.
  bool forbid_only_in_x(Context& context, Value v) const {
    const auto y_ends = [&](Reason& why) {
      explain_agreement(why, x_, y_, below(v));
      y_.explain_out(why, above(v));
    };
    if (!y_.may_have(v)) {
      return x_.exclude(context, Singleton(above(v - 1)), [&](Reason& why, Range /*gap*/) {
        y_ends(why);
        why.add(y_.non_member(v));
      });
    }
    return !x_.has(v) || y_.include(context, only(v), [&](Reason& why, Range /*gap*/) {
      y_ends(why);
      why.add(x_.member(v));
    });
  }

  Status end_x(Context& context, Value v) const {
    return entailed_unless_failed(
        x_.exclude(context, Singleton(above(v)),
                   [&](Reason& why, Range /*gap*/) { explain_first_difference(why, v); }));
  }

  Status continue_y(Context& context, Value v) const {
    if (!cut(y_.lower(), above(v)).done()) return Status::entailed;
    const auto later = cut(y_.upper(), above(v));
    if (count_values(later) != 1) return Status::unfinished;
    return entailed_unless_failed(
        y_.include(context, only(later.min()), [&](Reason& why, Range /*gap*/) {
          explain_first_difference(why, v);
          explain_upper(why, y_, above(v));
        }));
  }

  X x_;
  Y y_;
  bool is_strict_;
};

}  // namespace

void post_set_at_most(Poster poster, SetVar x, SetVar y) {
  if (x == y) return poster.post_truth(true);
  poster.post([&] { return SetOrder(x, y, false); }, [&] { return SetOrder(y, x, true); });
}

}  // namespace facet
