#include "solver/propagator/int/element.hpp"

#include <algorithm>
#include <bit>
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
/// A result that is only read by its bounds gets no holes, while elements have both of those.
/// Most runs then check the elements that have changed, and two that support the bounds.
template <IntView X, IntView Result>
class Element {
 public:
  using Index = OffsetView<IntVar>;

  Element(Index index, SharedArray<X> xs, Result result, const Parameters& parameters)
      : index_(index),
        xs_(std::move(xs)),
        result_(result),
        listed_places_(parameters.whole("element.listed_places")) {}

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const {
    subscriptions.add_tagged(index_, index_tag);
    subscriptions.add_tagged(result_, result_tag);
    if constexpr (!is_constant) {
      for_each_value(index_.ranges(),
                     [&](Value i) { subscriptions.add_tagged(at(i), tag_of(i, element_tags)); });
    }
  }

  Status propagate(Context& context) {
    const Tags changes = context.take_changes();
    Status status = Status::fixpoint;
    if (!index_.fixed()) status = choose(context, changes);
    if (status != Status::failed && index_.fixed()) {
      if constexpr (!is_constant)
        context.heed_only(result_tag | tag_of(index_.min(), element_tags));
      status =
          context.assuming([&] { return index_.equal_to(index_.min()); },
                           [&] { return Equal(at(index_.min()), result_).propagate(context); });
    }
    context.forget_own_changes();
    return status;
  }

  /// Each element either lacks the values that the result is supposed to have, or is not chosen.
  void explain(Reason& why, const Past& past, std::uint32_t payload) const {
    const Past root = past.root();
    const Range values{payload == below_all ? -beyond : result_.min(past),
                       payload == above_all ? beyond : result_.max(past)};
    // Places outside the bounds of the index may be many, as where it runs through a matrix.
    Range inside{0, std::ssize(*xs_) - 1};
    if (std::ssize(*xs_) > listed_places_ && past.subject() != index_.at_least(0).variable) {
      const Range then{index_.min(past), index_.max(past)};
      if (then.min > listed_places_) inside.min = then.min;
      if (inside.max - then.max > listed_places_) inside.max = then.max;
    }
    Range nearest{-beyond, beyond};
    const auto add = [&](Value i, auto&& premise) {
      if (i < inside.min) {
        nearest.min = std::max(nearest.min, i);
      } else if (i > inside.max) {
        nearest.max = std::min(nearest.max, i);
      } else {
        why.add(premise());
      }
    };
    if constexpr (is_constant) {
      for (const Value i : places_of(values)) add(i, [&] { return !index_.equal_to(i); });
    } else {
      const auto consider = [&](Value i) {
        if (at(i).min(root) > values.max || at(i).max(root) < values.min) return;
        add(i, [&] {
          const Atom not_chosen = !index_.equal_to(i);
          return past.held(not_chosen)  ? not_chosen
                 : payload == below_all ? at(i).at_least(values.max + 1)
                 : payload == above_all ? at(i).at_most(values.min - 1)
                                        : !at(i).equal_to(values.min);
        });
      };
      for (Value i = inside.max; i >= 0 && nearest.min == -beyond; --i) consider(i);
      for (Value i = inside.max + 1; i < std::ssize(*xs_) && nearest.max == beyond; ++i)
        consider(i);
    }
    if (nearest.min != -beyond) why.add(index_.at_least(nearest.min + 1));
    if (nearest.max != beyond) why.add(index_.at_most(nearest.max - 1));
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
  static constexpr Value element_tags = 62;
  static constexpr Tags index_tag = Tags{1} << element_tags;
  static constexpr Tags result_tag = index_tag << 1;

  const X& at(Value i) const { return (*xs_)[static_cast<std::size_t>(i)]; }

  /// A constant table can be long, so the places of its values are sorted when first asked for.
  std::span<const std::uint32_t> places_of(Range values) const {
    const auto value_of = [&](std::uint32_t i) { return at(i).min(); };
    if (by_value_.empty()) {
      by_value_.resize(xs_->size());
      std::iota(by_value_.begin(), by_value_.end(), 0);
      std::stable_sort(by_value_.begin(), by_value_.end(),
                       [&](std::uint32_t a, std::uint32_t b) { return value_of(a) < value_of(b); });
    }
    return {std::ranges::lower_bound(by_value_, values.min, {}, value_of),
            std::ranges::upper_bound(by_value_, values.max, {}, value_of)};
  }

  /// Leaves the result alone if the index becomes fixed.
  Status choose(Context& context, Tags changes) {
    if (changes != index_tag && !prune_index(context, changes)) return Status::failed;
    if (index_.fixed()) return Status::fixpoint;
    if (!result_.variable().has_other_domain_readers()) {
      if (!supports(low_, result_.min()) || !supports(high_, result_.max())) {
        if (!bound_result(context)) return Status::failed;
      }
      if (supports(low_, result_.min()) && supports(high_, result_.max())) return rest();
    } else if (changes == result_tag) {
      return rest();
    }
    if (ReachedWord<Result>::fits(result_)) return prune_result(context, ReachedWord(result_));
    if constexpr (is_constant) context.charge(24 * index_.size());
    return prune_result(context, ReachedRanges(result_, *context.borrow<NaryUnion>()));
  }

  Status rest() const {
    return is_constant && result_.fixed() ? Status::entailed : Status::fixpoint;
  }
  bool supports(Value i, Value value) const { return index_.contains(i) && at(i).contains(value); }

  bool prune_index(Context& context, Tags changes) {
    const X* const xs = xs_->data();
    doomed_.clear();
    const auto check = [&](Value i) {
      if (can_be_equal(xs[i], result_)) return;
      const Value value = i - index_.amount();
      if (!doomed_.empty() && doomed_.back().max + 1 == value) {
        doomed_.back().max = value;
      } else {
        doomed_.push_back({value, value});
      }
    };
    if ((changes & result_tag) != 0) {
      if constexpr (is_constant) context.charge((index_.max() - index_.min()) / 4);
      for_each_value_by_words(index_, check);
    } else {
      for (Value first = 0; first <= index_.max(); first += element_tags) {
        for (Tags rest = changes & ~index_tag; rest != 0; rest &= rest - 1) {
          if (const Value i = first + std::countr_zero(rest); index_.contains(i)) check(i);
        }
      }
    }
    return doomed_.empty() ||
           context.erase_runs(index_.operand().variable(), doomed_, [&](Reason& why, Range gap) {
             for_each_value(Singleton(gap), [&](Value value) {
               Equal(at(value + index_.amount()), result_).explain_refutation(why);
             });
           });
  }

  /// Takes the elements that reach furthest as the new supports.
  bool bound_result(Context& context) {
    const X* const xs = xs_->data();
    Range hull{beyond, -beyond};
    Value low = 0;
    Value high = 0;
    for_each_value_by_words(index_, [&](Value i) {
      low = xs[i].min() < hull.min ? i : low;
      high = xs[i].max() > hull.max ? i : high;
      hull = {std::min(hull.min, xs[i].min()), std::max(hull.max, xs[i].max())};
    });
    low_ = low;
    high_ = high;
    return result_.raise_min(context, hull.min, Lazy{below_all}) &&
           result_.lower_max(context, hull.max, Lazy{above_all});
  }

  Status prune_result(Context& context, auto reached) {
    const X* const xs = xs_->data();
    if (any_value_by_words(index_, [&](Value i) { return reached.is_covered_with(xs[i]); }))
      return rest();
    const bool consistent =
        bound_result(context) &&
        reached.narrow(context, LazyByValue{Lazy{between}, [&](Reason& why, Range gap) {
                                              explain_unreachable(why, gap);
                                            }});
    return consistent ? rest() : Status::failed;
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
  Value listed_places_;
  // The elements that last had the bounds of the result.
  Value low_ = 0;
  Value high_ = 0;
  std::vector<Range> doomed_;  ///< Values of the index's variable.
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
  store.post(Element(offset(index, -first), std::move(xs), result, store.parameters()));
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
