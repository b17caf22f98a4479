#include "solver/propagator/int/element.hpp"

#include <algorithm>
#include <numeric>
#include <type_traits>
#include <utility>

#include "solver/iter/values.hpp"
#include "solver/propagator/int/equal.hpp"
#include "solver/propagator/int/function.hpp"
#include "solver/propagator/int/linear.hpp"
#include "solver/propagator/int/reached_values.hpp"
#include "solver/view/collections.hpp"

namespace facet {
namespace {

/// result = xs[index] for an index from 0, domain consistent, O(ranges of the elements in reach).
/// The result's domain is the n-ary union of theirs. Source: Schulte and Tack, section 5.
/// From constants, a result that is only read by its bounds gets no holes.
template <IntView Index, IntView X, IntView Result>
class Element {
 public:
  Element(Index index, SharedArray<X> xs, Result result)
      : index_(index), xs_(std::move(xs)), result_(result) {}

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const {
    index_.subscribe(subscriptions, Event::domain);
    result_.subscribe(subscriptions, Event::domain);
    if constexpr (!is_constant) {
      for_each_value(index_.ranges(),
                     [&](Value i) { at(i).subscribe(subscriptions, Event::domain); });
    }
  }

  Status propagate(Context& context) const {
    if (!index_.fixed()) {
      if constexpr (is_constant) context.charge((index_.max() - index_.min()) / 4);
      const Status status =
          is_constant && !result_.variable().has_other_domain_readers()
              ? prune(context, ReachedBounds(result_))
          : ReachedWord<Result>::fits(result_)
              ? prune(context, ReachedWord(result_))
              : prune(context, ReachedRanges(result_, *context.borrow<NaryUnion>()));
      if (status == Status::failed || !index_.fixed()) return status;
    }
    return context.assuming([&] { return index_.equal_to(index_.min()); },
                            [&] { return Equal(at(index_.min()), result_).propagate(context); });
  }

  /// Each element either lacks the values that the result is supposed to have, or is not chosen.
  void explain(Reason& why, const Past& past, std::uint32_t payload) const {
    const Past root = past.root();
    const Range values{payload == below_all ? -beyond : result_.min(past),
                       payload == above_all ? beyond : result_.max(past)};
    if constexpr (is_constant) return explain_by_value(why, values);
    for (Value i = 0; i < std::ssize(*xs_); ++i) {
      if (at(i).min(root) > values.max || at(i).max(root) < values.min) continue;
      const Atom not_chosen = !index_.equal_to(i);
      const Atom lacks = payload == below_all   ? at(i).at_least(values.max + 1)
                         : payload == above_all ? at(i).at_most(values.min - 1)
                                                : !at(i).equal_to(values.min);
      why.add(past.held(not_chosen) ? not_chosen : lacks);
    }
  }

  void tell(Inequalities& inequalities) const {
    if constexpr (!is_constant) {
      for_each_value(index_.ranges(), [&](Value i) {
        inequalities.assuming(index_.equal_to(i),
                              [&] { Equal(at(i), result_).tell(inequalities); });
      });
    }
  }

 private:
  // The payloads, by where the values that the result loses lie among the elements.
  static constexpr std::uint32_t below_all = 0;
  static constexpr std::uint32_t above_all = 1;
  static constexpr std::uint32_t between = 2;
  static constexpr bool is_constant = std::is_same_v<X, ConstView>;

  const X& at(Value i) const { return (*xs_)[static_cast<std::size_t>(i)]; }

  /// A constant table can be long, so the places of its values are sorted when first asked for.
  void explain_by_value(Reason& why, Range values) const {
    const auto value_of = [&](std::uint32_t i) { return at(i).min(); };
    if (by_value_.empty()) {
      by_value_.resize(xs_->size());
      std::iota(by_value_.begin(), by_value_.end(), 0);
      std::stable_sort(by_value_.begin(), by_value_.end(),
                       [&](std::uint32_t a, std::uint32_t b) { return value_of(a) < value_of(b); });
    }
    auto i = std::partition_point(by_value_.begin(), by_value_.end(), [&](std::uint32_t place) {
      return value_of(place) < values.min;
    });
    for (; i != by_value_.end() && value_of(*i) <= values.max; ++i) why.add(!index_.equal_to(*i));
  }

  /// Leaves the result alone if the index becomes fixed.
  Status prune(Context& context, auto reached) const {
    Range hull{beyond, -beyond};
    if (!prune_index(context, reached, hull)) return Status::failed;
    return index_.fixed() ? Status::fixpoint : prune_result(context, reached, hull);
  }

  /// Also gathers the values and the hull of the elements that remain.
  bool prune_index(Context& context, auto& reached, Range& hull) const {
    const auto doomed = context.borrow<std::vector<Value>>();
    doomed->clear();
    const X* const xs = xs_->data();
    for_each_value_by_words(index_, [&](Value i) {
      const X x = xs[i];
      if (!reached.add(x)) return doomed->push_back(i);
      hull = {std::min(hull.min, x.min()), std::max(hull.max, x.max())};
    });
    return doomed->empty() || index_.subtract(context, ValuesToRanges(SortedValues(*doomed)),
                                              [&](Reason& why, Range gap) {
                                                for_each_value(Singleton(gap), [&](Value i) {
                                                  explain_unequal(why, at(i), result_);
                                                });
                                              });
  }

  Status prune_result(Context& context, auto& reached, Range hull) const {
    const bool consistent =
        result_.raise_min(context, hull.min, Lazy{below_all}) &&
        result_.lower_max(context, hull.max, Lazy{above_all}) &&
        reached.narrow(context, LazyByValue{Lazy{between}, [&](Reason& why, Range gap) {
                                              explain_unreachable(why, gap);
                                            }});
    if (!consistent) return Status::failed;
    return hull.min == hull.max ? Status::entailed : Status::fixpoint;
  }

  /// As `explain`, for a long run of values.
  void explain_unreachable(Reason& why, Range values) const {
    for (Value i = 0; i < std::ssize(*xs_); ++i) {
      if (are_disjoint(at(i).ranges(), Singleton(values))) {
        why.add_absent(at(i), values);
      } else {
        why.add(!index_.equal_to(i));
      }
    }
  }

  Index index_;
  SharedArray<X> xs_;
  Result result_;
  mutable std::vector<std::uint32_t> by_value_;
};

/// The arguments are the index, the first index and the elements.
std::optional<Value> look_up(std::span<const Value> v) {
  const Wide i = Wide{v[0]} - v[1];
  return i >= 0 && i < std::ssize(v) - 2 ? std::optional(v[2 + static_cast<std::size_t>(i)])
                                         : std::nullopt;
}

/// The arguments are the row and column, the first of each, the row length and the elements.
std::optional<Value> look_up_in_matrix(std::span<const Value> v) {
  const Value row = v[0] - v[2];
  const Value column = v[1] - v[3];
  const Value length = v[4];
  const bool is_inside =
      row >= 0 && row < (std::ssize(v) - 5) / length && column >= 0 && column < length;
  return is_inside ? std::optional(v[5 + row * length + column]) : std::nullopt;
}

IntVar constant(Store& store, Value value) {
  return IntVar(store.new_variable(Range{value, value}));
}

IntVar as_variable(Store& store, ConstView x) { return constant(store, x.min()); }

void require_size(Range rows, Range columns, std::size_t size) {
  const Wide cells = rows.empty() || columns.empty() ? 0 : Wide{rows.size()} * columns.size();
  if (cells != size) throw ArgumentError("the index sets do not match the array's length");
}

template <IntView X>
void post_in_matrix(Poster poster, IntVar row, IntVar column, Range rows, Range columns,
                    const SharedArray<X>& xs, IntVar result) {
  if (poster.is_plain()) {
    return post_element(poster, post_cell(poster, row, column, rows, columns, xs->size()), 0, xs,
                        result);
  }
  require_size(rows, columns, xs->size());
  if (xs->empty()) return poster.post_truth(false);
  Store& store = poster.store();
  std::vector<IntVar> arguments{row, column, constant(store, rows.min),
                                constant(store, columns.min), constant(store, columns.size())};
  for (const X& x : *xs) arguments.push_back(as_variable(store, x));
  post_function(poster, look_up_in_matrix, std::move(arguments), result);
}

}  // namespace

template <IntView X>
void post_element(Poster poster, IntVar index, Value first, SharedArray<X> xs, IntVar result) {
  Store& store = poster.store();
  if (!poster.is_plain()) {
    std::vector<IntVar> arguments{index, constant(store, first)};
    for (const X& x : *xs) arguments.push_back(as_variable(store, x));
    return post_function(poster, look_up, std::move(arguments), result);
  }
  confine(store, index, {first, first + std::ssize(*xs) - 1});
  store.post(Element(offset(index, -first), std::move(xs), result));
}

template void post_element(Poster, IntVar, Value, SharedArray<IntVar>, IntVar);
template void post_element(Poster, IntVar, Value, SharedArray<ConstView>, IntVar);

IntVar post_cell(Poster poster, IntVar row, IntVar column, Range rows, Range columns,
                 std::size_t size) {
  poster.require_plain();
  require_size(rows, columns, size);
  Store& store = poster.store();
  const IntVar cell(store.new_variable(Range{0, static_cast<Value>(size) - 1}));
  if (size == 0) return cell;
  confine(store, row, rows);
  confine(store, column, columns);
  const Value length = columns.size();
  post_sum_equal(Poster(store, Consistency::domain),
                 {{length, row},
                  {-length, constant(store, rows.min)},
                  column,
                  minus(constant(store, columns.min)),
                  minus(cell)},
                 0);
  return cell;
}

void post_matrix_element(Poster poster, IntVar row, IntVar column, Range rows, Range columns,
                         const AnyTable& xs, IntVar result) {
  std::visit(
      [&](const auto& table) { post_in_matrix(poster, row, column, rows, columns, table, result); },
      xs);
}

}  // namespace facet
