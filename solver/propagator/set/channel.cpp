#include "solver/propagator/set/channel.hpp"

#include <utility>

namespace facet {
namespace {

/// An array with its own first index.
template <class View>
struct Indexed {
  std::vector<View> views;
  Value first;

  Range indices() const { return {first, first + std::ssize(views) - 1}; }
  const View& operator[](Value i) const { return views[static_cast<std::size_t>(i - first)]; }
};

/// Makes "value ∈ s" as true as the atom `fact` makes it.
bool decide(Context& context, const SetView auto& s, Value value, bool is_in, Atom fact) {
  const auto because = [&](Reason& why, Range /*gap*/) { why.add(fact); };
  return is_in ? s.has(value) || s.include(context, only(value), because)
               : !s.may_have(value) || s.exclude(context, only(value), because);
}

/// j ∈ xs[i] ↔ i ∈ ys[j], consistent on set bounds, O(n · m) a run.
template <SetView X, SetView Y>
class InverseSets {
 public:
  InverseSets(Indexed<X> xs, Indexed<Y> ys) : xs_(std::move(xs)), ys_(std::move(ys)) {}

  static constexpr Cost cost() { return Cost::heavy; }
  void subscribe(Subscriptions& subscriptions) const {
    for (const X& x : xs_.views) x.subscribe(subscriptions, Event::bounds);
    for (const Y& y : ys_.views) y.subscribe(subscriptions, Event::bounds);
  }

  Status propagate(Context& context) const {
    // Only the xs may be singletons, whose bounds move together, so they are read last.
    return copy(context, ys_, xs_) && copy(context, xs_, ys_) ? Status::fixpoint : Status::failed;
  }

 private:
  static bool copy(Context& context, const auto& from, const auto& to) {
    for (Value i = from.indices().min; i <= from.indices().max; ++i) {
      const auto& s = from[i];
      for (Value j = to.indices().min; j <= to.indices().max; ++j) {
        if (!s.may_have(j) ? !decide(context, to[j], i, false, s.non_member(j))
                           : s.has(j) && !decide(context, to[j], i, true, s.member(j))) {
          return false;
        }
      }
    }
    return true;
  }

  Indexed<X> xs_;
  Indexed<Y> ys_;
};

/// i ∈ s ↔ bs[i], domain consistent, O(n).
template <SetView S, BoolView B>
class SetLink {
 public:
  SetLink(S s, Indexed<B> bs) : s_(s), bs_(std::move(bs)) {}

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const {
    s_.subscribe(subscriptions, Event::bounds);
    for (const B& b : bs_.views) b.subscribe(subscriptions, Event::fixed);
  }

  Status propagate(Context& context) const {
    for (Value i = bs_.indices().min; i <= bs_.indices().max; ++i) {
      if (!link(context, i, bs_[i])) return Status::failed;
    }
    return Status::fixpoint;
  }

 private:
  bool link(Context& context, Value i, const B& b) const {
    if (b.fixed()) return decide(context, s_, i, b.is_true(), known_atom(b));
    if (s_.has(i)) return b.set(context, true, [&](Reason& why) { why.add(s_.member(i)); });
    return s_.may_have(i) || b.set(context, false, [&](Reason& why) { why.add(s_.non_member(i)); });
  }

  S s_;
  Indexed<B> bs_;
};

void keep_to_indices(Store& store, const auto& sets, Range indices) {
  for (const auto& s : sets)
    store.require(keep_only(store, s, Singleton(indices), unconditionally));
}

}  // namespace

template <SetView X>
void post_inverse_sets(Poster poster, std::vector<X> xs, Value x_first, std::vector<SetVar> ys,
                       Value y_first) {
  poster.require_plain();
  Indexed<X> left{std::move(xs), x_first};
  Indexed<SetVar> right{std::move(ys), y_first};
  keep_to_indices(poster.store(), left.views, right.indices());
  keep_to_indices(poster.store(), right.views, left.indices());
  poster.store().post(InverseSets(std::move(left), std::move(right)));
}

template void post_inverse_sets(Poster, std::vector<SetVar>, Value, std::vector<SetVar>, Value);
template void post_inverse_sets(Poster, std::vector<SingletonView<IntVar>>, Value,
                                std::vector<SetVar>, Value);

void post_set_link(Poster poster, SetVar s, std::vector<Literal> bs, Value first) {
  poster.require_plain();
  poster.store().post(SetLink(s, Indexed<Literal>{std::move(bs), first}));
}

}  // namespace facet
