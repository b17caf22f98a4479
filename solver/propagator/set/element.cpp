#include "solver/propagator/set/element.hpp"

#include <utility>

#include "solver/iter/nary_union.hpp"
#include "solver/iter/values.hpp"
#include "solver/propagator/set/subset.hpp"
#include "solver/view/collections.hpp"
#include "solver/view/domain_word.hpp"
#include "solver/view/set_complement.hpp"
#include "solver/view/word_set.hpp"

namespace facet {
namespace {

/// A constant's elements where they lie, so that reading one copies nothing.
struct BorrowedElements {
  const ConstSet* set;

  Cache ranges() const { return set->lower(); }
  Value size() const { return set->lower_size(); }
};

struct WordElements {
  WordRanges word;
  Value count;

  WordRanges ranges() const { return word; }
  Value size() const { return count; }
};
/// Its frame lets a complement view read it as a word too.
struct ConstWordSet : ConstSetView<WordElements> {
  static constexpr Range frame() { return WordRanges::frame; }
};

const SetView auto& view_of(const SetView auto& x) { return x; }
ConstSetView<BorrowedElements> view_of(const ConstSet& x) {
  return ConstSetView(BorrowedElements{&x});
}

/// result = xs[index] for an index from 0, O(ranges of the elements in reach) a run. The result
/// lies within the union of those, and through complement views contains their intersection.
template <IntView Index, SetView X, SetView Result>
class SetElement {
 public:
  SetElement(Index index, SharedArray<X> xs, Result result)
      : index_(index), xs_(std::move(xs)), result_(result), universe_(hull(result)) {
    for (const X& x : *xs_) universe_ = span_of(universe_, hull(x));
  }

  static constexpr Cost cost() { return Cost::heavy; }
  void subscribe(Subscriptions& subscriptions) const {
    index_.subscribe(subscriptions, Event::domain);
    subscribe_to_all(subscriptions, result_);
    for_each_value(index_.ranges(), [&](Value i) { subscribe_to_all(subscriptions, at(i)); });
  }

  Status propagate(Context& context) const {
    if (index_.fixed()) {
      return context.assuming(
          [&] { return index_.equal_to(index_.min()); },
          [&] { return SetEqual(at(index_.min()), result_).propagate(context); });
    }
    const auto itself = [](const SetView auto& s) { return s; };
    const auto outside = [&](const SetView auto& s) { return complement(s, universe_); };
    return prune_index(context) && keep_within_reach(context, itself) &&
                   keep_within_reach(context, outside)
               ? Status::unfinished
               : Status::failed;
  }

 private:
  static constexpr bool is_on_words = std::same_as<Result, WordSetView>;

  auto at(Value i) const { return view_of((*xs_)[static_cast<std::size_t>(i)]); }

  bool prune_index(Context& context) const {
    const auto doomed = context.borrow<std::vector<Value>>();
    doomed->clear();
    for_each_value(index_.ranges(), [&](Value i) {
      if (SetEqual(at(i), result_).is_impossible()) doomed->push_back(i);
    });
    return index_.subtract(
        context, ValuesToRanges(SortedValues(*doomed)), [&](Reason& why, Range gap) {
          for_each_value(Singleton(gap),
                         [&](Value i) { SetEqual(at(i), result_).explain_refutation(why); });
        });
  }

  bool keep_within_reach(Context& context, auto&& view) const {
    const auto because = [&](Reason& why, Range gap) {
      for (Value i = 0; i < std::ssize(*xs_); ++i) {
        const auto x = view(at(i));
        are_disjoint(x.upper(), Singleton(gap)) ? x.explain_out(why, gap)
                                                : why.add(!index_.equal_to(i));
      }
    };
    if constexpr (is_on_words) {
      WordRanges::Word reach = 0;
      for_each_value_by_words(index_,
                              [&](Value i) { reach |= WordRanges(view(at(i)).upper()).bits(); });
      return keep_only(context, view(result_), WordRanges(reach), because);
    } else {
      const auto reach = context.borrow<NaryUnion>();
      reach->reset(universe_);
      for_each_value(index_.ranges(), [&](Value i) { reach->add(view(at(i)).upper()); });
      return keep_only(context, view(result_), reach->ranges(), because);
    }
  }

  Index index_;
  SharedArray<X> xs_;
  Result result_;
  Range universe_;
};

bool fits_word(const SetVar& x) { return WordSetView::fits(x); }
bool fits_word(const ConstSet& x) { return is_subset(x.lower(), Singleton(WordRanges::frame)); }

WordSetView on_word(const SetVar& x) { return WordSetView(x); }
ConstWordSet on_word(const ConstSet& x) {
  WordRanges::Word word = 0;
  for (auto ranges = x.lower(); !ranges.done(); ranges.next())
    word |= WordRanges(current(ranges)).bits();
  return {ConstSetView(WordElements{WordRanges(word), x.lower_size()})};
}

}  // namespace

template <SetView X>
void post_set_element(Poster poster, IntVar index, Value first, SharedArray<X> xs, SetVar result) {
  poster.require_plain();
  // The element on cardinalities also keeps the index in range.
  const auto sizes = each(*xs, [](const X& x) { return x.cardinality(); });
  post_element(poster, index, first, std::make_shared<decltype(sizes)>(sizes),
               result.cardinality());
  const auto place = offset(index, -first);
  if (!fits_word(result) || !std::ranges::all_of(*xs, [](const X& x) { return fits_word(x); }))
    return poster.store().post(SetElement(place, std::move(xs), result));
  const auto words = each(*xs, [](const X& x) { return on_word(x); });
  poster.store().post(SetElement(place, std::make_shared<decltype(words)>(words), on_word(result)));
}

template void post_set_element(Poster, IntVar, Value, SharedArray<SetVar>, SetVar);
template void post_set_element(Poster, IntVar, Value, SharedArray<ConstSet>, SetVar);

}  // namespace facet
