#pragma once

#include <concepts>
#include <type_traits>
#include <utility>

#include "solver/iter/outside.hpp"
#include "solver/view/minus.hpp"
#include "solver/view/offset.hpp"
#include "solver/view/set_concept.hpp"

namespace facet {

/// universe \ s. The universe must cover s, and every value that the view is asked to include. With
/// a Range, the complement's cardinality stays small. A FixedRange must cover what it excludes too,
/// and costs least where all sets are complements.
template <SetView S, std::convertible_to<Range> Universe = Range>
class ComplementView {
 public:
  ComplementView(S s, Universe universe) : s_(std::move(s)), universe_(universe) {}
  const S& operand() const { return s_; }

  auto lower() const { return outside(s_.upper()); }
  auto upper() const { return outside(s_.lower()); }
  Value lower_size() const { return universe().size() - s_.upper_size(); }
  Value upper_size() const { return universe().size() - s_.lower_size(); }
  bool has(Value value) const { return universe().contains(value) && !s_.may_have(value); }
  bool may_have(Value value) const { return universe().contains(value) && !s_.has(value); }
  bool fixed() const { return s_.fixed(); }
  auto cardinality() const { return offset(minus(s_.cardinality()), universe().size()); }

  bool include(Context& context, const RangeIterator auto& values, auto&& because) const {
    if constexpr (OutsideIterator<std::remove_cvref_t<decltype(values)>>) {
      return keep_only(context, s_, values.inside(), because);
    } else {
      return s_.exclude(context, values, because);
    }
  }
  bool exclude(Context& context, RangeIterator auto values, auto&& because) const {
    if constexpr (std::is_same_v<Universe, Range> || WordIterator<decltype(values)>) {
      const Difference fresh(std::move(values), s_.lower());
      return fresh.done() || s_.include(context, Intersection(fresh, everything()), because);
    } else {
      return s_.include(context, std::move(values), because);
    }
  }

  Atom member(Value value) const {
    return universe().contains(value) ? s_.non_member(value) : Atom::constant(false);
  }
  Atom non_member(Value value) const {
    return universe().contains(value) ? s_.member(value) : Atom::constant(true);
  }
  void explain_in(Reason& why, Range values) const { s_.explain_out(why, values); }
  void explain_out(Reason& why, Range values) const {
    const Range inside = overlap(values, universe());
    if (!inside.empty()) s_.explain_in(why, inside);
  }

  void subscribe(Subscriptions& subscriptions, Event event) const {
    s_.subscribe(subscriptions, mirrored(event));
  }

 private:
  Range universe() const { return universe_; }
  auto everything() const {
    // The empty constant reads as a word too, but has no frame to keep its universe within one.
    constexpr bool fits_word = WordIterator<decltype(s_.upper())> && requires(S s) { s.frame(); };
    return std::conditional_t<fits_word, WordRanges, Singleton>(universe());
  }
  template <RangeIterator I>
  auto outside(I inside) const {
    if constexpr (std::is_same_v<Universe, Range>) {
      return Difference(everything(), std::move(inside));
    } else {
      return Outside<I, Universe>(std::move(inside));
    }
  }

  S s_;
  [[no_unique_address]] Universe universe_;
};

template <SetView S>
ComplementView<S> complement(S s, Range universe) {
  return {std::move(s), universe};
}

template <SetView S, Value Min, Value Max>
ComplementView<S, FixedRange<Min, Max>> complement(S s, FixedRange<Min, Max> universe) {
  return {std::move(s), universe};
}

/// The mirror of `include`, which spares the set's own update a second look at what is new. On
/// words that look costs nothing.
template <SetView S, class Universe, OutsideIterator I, class Because>
requires(!WordIterator<typename I::Inside>)
    [[nodiscard]] bool keep_only(Context& context, const ComplementView<S, Universe>& s, I ranges,
                                 Because&& because) {
  return s.operand().include(context, ranges.inside(), because);
}

/// Two complements in one universe cancel at compile time, as stacking them is slow.
template <SetView S>
S complement(const ComplementView<S>& s, Range /*universe*/) {
  return s.operand();
}

}  // namespace facet
