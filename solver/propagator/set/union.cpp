#include "solver/propagator/set/union.hpp"

#include <type_traits>
#include <unordered_set>
#include <utility>

#include "solver/iter/nary_union.hpp"
#include "solver/propagator/int/linear.hpp"
#include "solver/propagator/set/result.hpp"
#include "solver/propagator/set/rules.hpp"
#include "solver/propagator/set/variable.hpp"
#include "solver/view/collections.hpp"
#include "solver/view/word_set.hpp"

namespace facet {
namespace {

/// A set of values that grows, from iterators like `I`.
template <RangeIterator I>
class Accumulator {
 public:
  explicit Accumulator(Context& context)
      : values_(context.borrow<std::vector<Range>>()),
        spare_(context.borrow<std::vector<Range>>()) {
    values_->clear();
  }

  Cache ranges() const { return Cache(*values_); }
  void add(RangeIterator auto more) {
    if (more.done()) return;
    store_ranges(Union(ranges(), std::move(more)), *spare_);
    values_->swap(*spare_);
  }

 private:
  Scratch::Loan<std::vector<Range>> values_;
  Scratch::Loan<std::vector<Range>> spare_;
};

template <WordIterator I>
class Accumulator<I> {
 public:
  explicit Accumulator(Context& /*context*/) {}

  WordRanges ranges() const { return values_; }
  void add(WordRanges more) { values_ = Union(values_, more); }

 private:
  WordRanges values_{0};
};

/// y = ⋃ xs, disjoint if asked. O(n · ranges) a run. Consistent on set bounds for set variables,
/// but not for singleton views, where that would take a matching. The sum of the cardinalities is a
/// linear constraint beside it.
template <SetView X, SetView Y>
class SetUnion {
 public:
  SetUnion(std::vector<X> xs, Y y, Overlap overlap)
      : xs_(std::move(xs)), y_(y), overlap_(overlap) {}

  static constexpr Cost cost() { return Cost::heavy; }
  void subscribe(Subscriptions& subscriptions) const {
    for (const X& x : xs_) subscribe_to_all(subscriptions, x);
    subscribe_to_all(subscriptions, y_);
  }

  Status propagate(Context& context) const {
    const bool is_disjoint = overlap_ == Overlap::forbidden;
    if (is_disjoint && !(keep_apart(context, xs_.begin(), xs_.end()) &&
                         keep_apart(context, xs_.rbegin(), xs_.rend()))) {
      return Status::failed;
    }
    for (const X& x : xs_) {
      if (!enforce_subset(context, x, y_)) return Status::failed;
    }
    return cover(context) ? Status::unfinished : Status::failed;
  }

 private:
  using Values = Accumulator<decltype(std::declval<X>().upper())>;

  void for_each_other(const X& x, auto&& visit) const {
    for (const X& other : xs_) {
      if (&other != &x) visit(other);
    }
  }

  /// Keeps each set clear of the elements of those before it.
  bool keep_apart(Context& context, auto first, auto last) const {
    Values taken(context);
    for (; first != last; ++first) {
      const X& x = *first;
      if (!x.exclude(context, taken.ranges(), [&](Reason& why, Range gap) {
            for_each_other(x, [&](const X& other) {
              explain_all_in(why, other, Intersection(other.lower(), Singleton(gap)));
            });
          })) {
        return false;
      }
      taken.add(x.lower());
    }
    return true;
  }

  /// Each element of y needs a home, and goes there if it has only one.
  bool cover(Context& context) const {
    Values once(context);
    Values twice(context);
    for (const X& x : xs_) {
      twice.add(Intersection(once.ranges(), x.upper()));
      once.add(x.upper());
    }
    if (!keep_only(context, y_, once.ranges(), [&](Reason& why, Range gap) {
          for (const X& x : xs_) x.explain_out(why, gap);
        })) {
      return false;
    }
    Values placed(context);
    placed.add(Difference(y_.lower(), twice.ranges()));
    return placed.ranges().done() || std::all_of(xs_.begin(), xs_.end(), [&](const X& x) {
             return x.include(
                 context, Intersection(placed.ranges(), x.upper()), [&](Reason& why, Range gap) {
                   y_.explain_in(why, gap);
                   for_each_other(x, [&](const X& other) { other.explain_out(why, gap); });
                 });
           });
  }

  std::vector<X> xs_;
  Y y_;
  Overlap overlap_;
};

void post_total_size(Poster poster, const std::vector<SetVar>& xs, SetVar y, Overlap overlap) {
  std::vector<Term> terms{y.cardinality()};
  for (const SetVar& x : xs) terms.emplace_back(minus(x.cardinality()));
  (overlap == Overlap::forbidden ? post_sum_equal : post_sum_at_most)(poster, std::move(terms), 0);
}

void post_total_size(Poster poster, const std::vector<SingletonView<IntVar>>& xs, SetVar y,
                     Overlap overlap) {
  (overlap == Overlap::forbidden ? post_sum_equal : post_sum_at_most)(poster, {y.cardinality()},
                                                                      std::ssize(xs));
}

/// The propagator would take a repeated set for two homes, and leave each element to search.
void drop_repeats(Store& store, std::vector<SetVar>& xs, Overlap overlap) {
  std::unordered_set<VariableId> seen;
  std::erase_if(xs, [&](const SetVar& x) {
    const bool is_repeat = !seen.insert(x.possible().id).second;
    if (is_repeat && overlap == Overlap::forbidden) require_empty(store, x);
    return is_repeat;
  });
}

template <SetView X>
SetVar new_set_covering(Store& store, const std::vector<X>& xs) {
  NaryUnion reach;
  reach.reset(all_values);
  for (const X& x : xs) reach.add(x.upper());
  return new_set_variable(store, to_vector(reach.ranges()));
}

}  // namespace

template <SetView X>
void post_union(Poster poster, std::vector<X> xs, SetVar y, Overlap overlap) {
  poster.require_plain();
  if constexpr (std::is_same_v<X, SetVar>) drop_repeats(poster.store(), xs, overlap);
  post_total_size(poster, xs, y, overlap);
  if constexpr (std::is_same_v<X, SetVar>) {
    if (WordSetView::fits(y) && std::all_of(xs.begin(), xs.end(), WordSetView::fits)) {
      const auto word_view = [](const SetVar& s) { return WordSetView(s); };
      return poster.store().post(SetUnion(each(xs, word_view), word_view(y), overlap));
    }
  }
  poster.store().post(SetUnion(std::move(xs), y, overlap));
}

template void post_union(Poster, std::vector<SetVar>, SetVar, Overlap);
template void post_union(Poster, std::vector<SingletonView<IntVar>>, SetVar, Overlap);

void post_all_disjoint(Poster poster, const std::vector<SetVar>& xs) {
  post_union(poster, xs, new_set_covering(poster.store(), xs), Overlap::forbidden);
}

void post_same(Poster poster, const std::vector<IntVar>& xs, const std::vector<IntVar>& ys) {
  const auto left = each(xs, singleton<IntVar>);
  const SetVar values = new_set_covering(poster.store(), left);
  post_union(poster, left, values, Overlap::allowed);
  post_union(poster, each(ys, singleton<IntVar>), values, Overlap::allowed);
}

}  // namespace facet
