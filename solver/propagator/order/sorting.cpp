#include "solver/propagator/order/sorting.hpp"

#include <algorithm>
#include <utility>

#include "solver/propagator/distinct/all_different.hpp"
#include "solver/propagator/indices.hpp"
#include "solver/propagator/int/linear.hpp"
#include "solver/view/minus.hpp"

namespace facet {
namespace {

/// The lower bounds of ys[ranks[i]] = xs[i], for ascending ys and distinct ranks from 0. The k-th y
/// is also at least the k-th lowest minimum of xs. O(n log n). Minus views give the upper bounds.
/// Source: Zhou, "A Permutation-Based Approach for Solving the Job-Shop Problem".
template <BoundsView X, BoundsView Rank>
class Sorting {
 public:
  Sorting(std::vector<X> xs, std::vector<Rank> ranks, std::vector<X> ys)
      : xs_(std::move(xs)), ranks_(std::move(ranks)), ys_(std::move(ys)) {}

  static constexpr Cost cost() { return Cost::heavy; }
  void subscribe(Subscriptions& subscriptions) const {
    for (const X& x : xs_) x.subscribe(subscriptions, Event::min);
    for (const Rank& rank : ranks_) rank.subscribe(subscriptions, Event::bounds);
    for (const X& y : ys_) y.subscribe(subscriptions, Event::bounds);
  }

  Status propagate(Context& context) {
    for (std::size_t i = 0; i < xs_.size(); ++i) {
      if (!place(context, xs_[i], ranks_[i])) return Status::failed;
    }
    minima_.clear();
    for (const X& x : xs_) minima_.push_back(x.min());
    std::ranges::sort(minima_);
    for (std::uint32_t k = 0; k < ys_.size(); ++k) {
      if (!ys_[k].raise_min(context, minima_[k], Lazy{k})) return Status::failed;
    }
    return Status::unfinished;
  }

  /// Too many xs lie above the k-th y.
  void explain(Reason& why, const Past& past, std::uint32_t k) const {
    const Value above = ys_[k].max(past) + 1;
    std::size_t wanted = ys_.size() - k;
    for (auto x = xs_.begin(); wanted > 0; ++x) {
      if (x->min(past) < above) continue;
      why.add(x->at_least(above));
      --wanted;
    }
  }

 private:
  bool place(Context& context, const X& x, const Rank& rank) const {
    // The maxima may not ascend yet, but the y before the result is always below x.
    Value first = rank.min();
    for (Value end = rank.max() + 1; first < end && ys_[first].max() < x.min();) {
      const Value middle = first + (end - first) / 2;
      ys_[middle].max() < x.min() ? first = middle + 1 : end = middle;
    }
    const auto pass_on = [&](const X& from, const X& to, Atom ranked) {
      return to.raise_min(context, from.min(), [&](Reason& why) {
        why.add_min(from);
        why.add(ranked);
      });
    };
    return rank.raise_min(context, first,
                          [&](Reason& why) {
                            why.add_min(x);
                            why.add(ys_[first - 1].at_most(x.min() - 1));
                          }) &&
           pass_on(ys_[rank.min()], x, rank.at_least(rank.min())) &&
           pass_on(x, ys_[rank.max()], rank.at_most(rank.max()));
  }

  std::vector<X> xs_;
  std::vector<Rank> ranks_;
  std::vector<X> ys_;
  std::vector<Value> minima_;
};

}  // namespace

void post_sorting(Poster poster, const std::vector<ShiftedVar>& xs,
                  const std::vector<ShiftedVar>& ranks, const std::vector<ShiftedVar>& ys) {
  poster.require_plain();
  Store& store = poster.store();
  const auto places = as_indices(store, ranks, 1);
  if (!places) return;
  for (std::size_t k = 1; k < ys.size(); ++k)
    post_sum_at_most(poster, {as_affine(ys[k - 1]), minus(as_affine(ys[k]))}, 0);
  post_all_different(Poster(store, Consistency::bounds), ranks);
  store.post(Sorting(xs, *places, ys));
  const auto from_the_end = [&](ShiftedVar place) {
    return minus(offset(place, 1 - std::ssize(xs)));
  };
  store.post(
      Sorting(minus(xs), each(*places, from_the_end), minus(std::vector(ys.rbegin(), ys.rend()))));
}

}  // namespace facet
