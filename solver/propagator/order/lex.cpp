#include "solver/propagator/order/lex.hpp"

#include <algorithm>
#include <utility>

namespace facet {
namespace {

/// xs ≤ ys or xs < ys in dictionary order, domain consistent, O(n). Only the first pair that can
/// differ is ever pruned. Source: Frisch, Hnich, Kiziltan, Miguel and Walsh, "Global Constraints
/// for Lexicographic Orderings".
template <BoundsView X>
class Lex {
 public:
  /// The views are x₀, y₀, x₁, y₁ and so on.
  Lex(std::vector<X> pairs, bool is_strict) : pairs_(std::move(pairs)), is_strict_(is_strict) {}

  /// A run seldom reads more than two pairs.
  static constexpr Cost cost() { return Cost::ternary; }
  void subscribe(Subscriptions& subscriptions) const {
    for (std::size_t i = 0; i < size(); ++i) {
      x(i).subscribe(subscriptions, Event::min);
      y(i).subscribe(subscriptions, Event::max);
    }
  }

  Status propagate(Context& context) {
    for (; first_ < size(); ++first_) {
      if (x(first_).min() < y(first_).max()) return prune_first(context);
      if (!order_first(context, 0, first_)) return Status::failed;
      context.save(first_);
    }
    return entailed_unless_failed(
        context.check(!is_strict_, [&](Reason& why) { explain_not_less(why, 0, size()); }));
  }

  /// The first pair that the point has out of order is in order, or one before it is less.
  void split(const Point& point, Inequalities& cases) const {
    std::size_t last = first_;
    while (last < size() && point(x(last)) == point(y(last))) ++last;
    if (last == size() ? !is_strict_ || last == first_ : point(x(last)) < point(y(last))) return;
    for (std::size_t i = first_; i < last; ++i) cases.start_order(x(i), y(i), 1);
    if (last < size()) cases.start_order(x(last), y(last));
    for (std::size_t i = 0; i < first_; ++i) {
      cases.require(x(i).at_least(x(i).min()));
      cases.require(y(i).at_most(y(i).max()));
    }
  }

 private:
  std::size_t size() const { return pairs_.size() / 2; }
  const X& x(std::size_t i) const { return pairs_[2 * i]; }
  const X& y(std::size_t i) const { return pairs_[2 * i + 1]; }

  /// The pair must differ if those after it are in the wrong order.
  Status prune_first(Context& context) const {
    if (x(first_).max() < y(first_).min()) return Status::entailed;
    std::size_t last = first_ + 1;
    while (last < size() && x(last).min() == y(last).max()) ++last;
    const bool must_differ = last == size() ? is_strict_ : x(last).min() > y(last).max();
    return order_first(context, must_differ ? 1 : 0, last) ? Status::fixpoint : Status::failed;
  }

  /// x + gap ≤ y for the first pair. A gap is due to the pairs up to `last`.
  bool order_first(Context& context, Value gap, std::size_t last) const {
    const auto explain_others = [&](Reason& why) {
      explain_not_less(why, 0, first_);
      if (gap == 0) return;
      explain_not_less(why, first_ + 1, last);
      if (last == size()) return;
      why.add_max(y(last));
      why.add(x(last).at_least(y(last).max() + 1));
    };
    const X& a = x(first_);
    const X& b = y(first_);
    return a.lower_max(context, b.max() - gap, [&](Reason& why) {
      explain_others(why);
      why.add_max(b);
    }) && b.raise_min(context, a.min() + gap, [&](Reason& why) {
      explain_others(why);
      why.add_min(a);
    });
  }

  void explain_not_less(Reason& why, std::size_t begin, std::size_t end) const {
    for (std::size_t i = begin; i < end; ++i) {
      why.add_min(x(i));
      why.add_max(y(i));
    }
  }

  std::vector<X> pairs_;
  std::size_t first_ = 0;  ///< The pairs before it are fixed and equal.
  bool is_strict_;
};

}  // namespace

void post_lex(Poster poster, const std::vector<AffineView>& xs, const std::vector<AffineView>& ys,
              bool is_strict) {
  poster.require_plain();
  if (xs.size() != ys.size()) is_strict = xs.size() > ys.size();
  std::vector<AffineView> pairs;
  for (std::size_t i = 0; i < std::min(xs.size(), ys.size()); ++i) {
    // Two views a constant apart are decided now, or x < x would creep over the whole domain.
    if (xs[i].base() != ys[i].base() || xs[i].factor() != ys[i].factor()) {
      pairs.insert(pairs.end(), {xs[i], ys[i]});
    } else if (xs[i].amount() != ys[i].amount()) {
      is_strict = xs[i].amount() > ys[i].amount();
      break;
    }
  }
  if (pairs.empty()) return poster.post_truth(!is_strict);
  with_cheapest_views(std::move(pairs),
                      [&](auto views) { poster.store().post(Lex(std::move(views), is_strict)); });
}

}  // namespace facet
