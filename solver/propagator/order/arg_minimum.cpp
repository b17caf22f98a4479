#include "solver/propagator/order/arg_minimum.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace facet {
namespace {

/// `index`, from 0, is the first place of the least of xs. Domain consistent, O(n).
template <ValueView X>
class ArgMinimum {
 public:
  ArgMinimum(std::vector<X> xs, ShiftedVar index) : xs_(std::move(xs)), index_(index) {}

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const {
    for (const X& x : xs_) x.subscribe(subscriptions, Event::bounds);
    index_.subscribe(subscriptions, Event::domain);
  }

  Status propagate(Context& context) const {
    if (!prune_index(context)) return Status::failed;
    const std::uint64_t changes_before = context.change_count();
    if (!raise_losers(context) || (index_.fixed() && !lower_winner(context))) return Status::failed;
    return context.change_count() == changes_before ? Status::fixpoint : Status::unfinished;
  }

  /// Why the loser at `payload` rose: each place is ruled out or is high enough.
  void explain(Reason& why, const Past& past, std::uint32_t payload) const {
    const Value loser = payload;
    const Value bound = at(loser).max(past) + 1;
    for (Value i = 0; i < size(); ++i) {
      const Atom loses = !index_.equal_to(i);
      why.add(past.held(loses) ? loses : at(i).at_least(bound - margin(i, loser)));
    }
  }

  /// Each place that may win would be no higher than the others. That is quadratic, so a long
  /// array waits for its winner.
  void tell(Inequalities& inequalities) const {
    constexpr Value most_pairs = 1024;
    if (!index_.fixed() && index_.size() * size() > most_pairs) return;
    for_each_value(index_.ranges(), [&](Value winner) {
      for (Value i = 0; i < size(); ++i) {
        if (i == winner) continue;
        inequalities.start_order(at(winner), at(i), margin(winner, i));
        inequalities.require(index_.equal_to(winner));
      }
    });
  }

 private:
  Value size() const { return std::ssize(xs_); }
  const X& at(Value i) const { return xs_[static_cast<std::size_t>(i)]; }
  /// By how much the winner must be below another, as ties go to the earlier place.
  static Value margin(Value winner, Value other) { return other < winner ? 1 : 0; }

  /// A place loses if it cannot beat the one with the least maximum.
  bool prune_index(Context& context) const {
    Value rival = 0;
    for (Value i = 1; i < size(); ++i) rival = at(i).max() < at(rival).max() ? i : rival;
    for (Value i = index_.min(); i <= index_.max(); ++i) {
      const Value too_high = at(rival).max() + 1 - margin(i, rival);
      if (at(i).min() >= too_high && !index_.remove(context, i, [&](Reason& why) {
            why.add_max(at(rival));
            why.add(at(i).at_least(too_high));
          })) {
        return false;
      }
    }
    return true;
  }

  bool raise_losers(Context& context) const {
    Value lowest = index_.min();
    for (Value i = lowest + 1; i <= index_.max(); ++i) {
      if (at(i).min() < at(lowest).min() && index_.contains(i)) lowest = i;
    }
    const Value floor = at(lowest).min();
    // With a shared variable a place may lose midway, and `floor` is then only weaker.
    for (Value i = 0; i < size(); ++i) {
      const Lazy because{static_cast<std::uint32_t>(i)};
      if (!index_.contains(i) && !at(i).raise_min(context, floor + margin(lowest, i), because)) {
        return false;
      }
    }
    return true;
  }

  bool lower_winner(Context& context) const {
    const Value winner = index_.min();
    Value rival = winner;
    const auto ceiling = [&](Value i) { return at(i).max() - margin(winner, i); };
    for (Value i = 0; i < size(); ++i) rival = ceiling(i) < ceiling(rival) ? i : rival;
    return at(winner).lower_max(context, ceiling(rival), [&](Reason& why) {
      why.add_value(index_);
      why.add_max(at(rival));
    });
  }

  std::vector<X> xs_;
  ShiftedVar index_;
};

/// Rules out each place that another view of its variable always beats. Choosing it would make the
/// bounds creep.
bool rule_out_repeats(Store& store, const std::vector<AffineView>& xs, ShiftedVar index) {
  const auto family = [&](std::size_t i) {
    return std::pair(xs[i].base().variable().id, xs[i].factor());
  };
  std::vector<std::size_t> places(xs.size());
  std::iota(places.begin(), places.end(), 0);
  std::ranges::stable_sort(places, std::less(),
                           [&](std::size_t i) { return std::pair(family(i), xs[i].amount()); });
  for (std::size_t k = 1; k < places.size(); ++k) {
    if (family(places[k]) == family(places[k - 1]) &&
        !index.remove(store, static_cast<Value>(places[k]), unconditionally)) {
      return false;
    }
  }
  return true;
}

/// Narrows `place` to those that can hold the minimum of xs.
bool prepare(Poster poster, const std::vector<AffineView>& xs, ShiftedVar place) {
  poster.require_plain();
  Store& store = poster.store();
  const bool consistent =
      confine(store, place, {0, std::ssize(xs) - 1}) && rule_out_repeats(store, xs, place);
  store.require(consistent);
  return consistent;
}

bool is_unscaled(const AffineView& x) { return x.factor() == 1; }
ShiftedVar as_shifted(const AffineView& x) { return offset(x.base(), x.amount()); }

}  // namespace

void post_arg_minimum(Poster poster, std::vector<AffineView> xs, Value first, IntVar index) {
  const ShiftedVar place = offset(index, -first);
  if (!prepare(poster, xs, place)) return;
  if (std::ranges::all_of(xs, is_unscaled)) {
    return poster.store().post(ArgMinimum(each(xs, as_shifted), place));
  }
  poster.store().post(ArgMinimum(std::move(xs), place));
}

void post_arg_maximum(Poster poster, const std::vector<AffineView>& xs, Value first, IntVar index) {
  std::vector<AffineView> opposites =
      each(xs, [](const AffineView& x) { return AffineView(-x.factor(), x.base(), -x.amount()); });
  if (!std::ranges::all_of(xs, is_unscaled)) {
    return post_arg_minimum(poster, std::move(opposites), first, index);
  }
  const ShiftedVar place = offset(index, -first);
  if (prepare(poster, opposites, place)) {
    poster.store().post(ArgMinimum(minus(each(xs, as_shifted)), place));
  }
}

}  // namespace facet
