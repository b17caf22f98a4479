#pragma once

#include <type_traits>
#include <utility>

#include "solver/view/minus.hpp"
#include "solver/view/offset.hpp"
#include "solver/view/set_concept.hpp"

namespace facet {

/// universe \ s. The universe must cover s, and every value that the view is asked to include.
/// Each constraint picks its own, which keeps the cardinality of a complement small.
template <SetView S>
class ComplementView {
 public:
  ComplementView(S s, Range universe) : s_(std::move(s)), universe_(universe) {}
  const S& operand() const { return s_; }

  auto lower() const { return Difference(everything(), s_.upper()); }
  auto upper() const { return Difference(everything(), s_.lower()); }
  Value lower_size() const { return universe_.size() - s_.upper_size(); }
  Value upper_size() const { return universe_.size() - s_.lower_size(); }
  bool has(Value value) const { return universe_.contains(value) && !s_.may_have(value); }
  bool may_have(Value value) const { return universe_.contains(value) && !s_.has(value); }
  bool fixed() const { return s_.fixed(); }
  auto cardinality() const { return offset(minus(s_.cardinality()), universe_.size()); }

  bool include(Context& context, RangeIterator auto values, auto&& because) const {
    return s_.exclude(context, std::move(values), because);
  }
  bool exclude(Context& context, RangeIterator auto values, auto&& because) const {
    return s_.include(context, Intersection(std::move(values), everything()), because);
  }

  Atom member(Value value) const {
    return universe_.contains(value) ? s_.non_member(value) : Atom::constant(false);
  }
  Atom non_member(Value value) const {
    return universe_.contains(value) ? s_.member(value) : Atom::constant(true);
  }
  void explain_in(Reason& why, Range values) const { s_.explain_out(why, values); }
  void explain_out(Reason& why, Range values) const {
    const Range inside = overlap(values, universe_);
    if (!inside.empty()) s_.explain_in(why, inside);
  }

  void subscribe(Subscriptions& subscriptions, Event event) const {
    s_.subscribe(subscriptions, mirrored(event));
  }

 private:
  auto everything() const {
    // The empty constant reads as a word too, but has no frame to keep its universe within one.
    constexpr bool fits_word = WordIterator<decltype(s_.upper())> && requires(S s) { s.frame(); };
    return std::conditional_t<fits_word, WordRanges, Singleton>(universe_);
  }

  S s_;
  Range universe_;
};

template <SetView S>
ComplementView<S> complement(S s, Range universe) {
  return {std::move(s), universe};
}

/// Two complements in one universe cancel at compile time, as stacking them is slow.
template <SetView S>
S complement(const ComplementView<S>& s, Range /*universe*/) {
  return s.operand();
}

}  // namespace facet
