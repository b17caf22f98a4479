#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "solver/iter/cache.hpp"
#include "solver/view/constant.hpp"
#include "solver/view/set_concept.hpp"

namespace facet {

/// A constant where a set variable is expected. `Elements` has `ranges()` and `size()`.
template <class Elements>
class ConstSetView {
 public:
  explicit ConstSetView(Elements elements = {}) : elements_(std::move(elements)) {}

  auto lower() const { return elements_.ranges(); }
  auto upper() const { return elements_.ranges(); }
  Value lower_size() const { return elements_.size(); }
  Value upper_size() const { return elements_.size(); }
  bool has(Value value) const { return !are_disjoint(only(value), lower()); }
  bool may_have(Value value) const { return has(value); }
  static constexpr bool fixed() { return true; }
  ConstView cardinality() const { return ConstView(elements_.size()); }

  bool include(Context& context, RangeIterator auto values, auto&& because) const {
    return require_none(context, Difference(std::move(values), upper()), because);
  }
  bool exclude(Context& context, RangeIterator auto values, auto&& because) const {
    return require_none(context, Intersection(std::move(values), lower()), because);
  }

  Atom member(Value value) const { return Atom::constant(has(value)); }
  Atom non_member(Value value) const { return Atom::constant(!has(value)); }
  static void explain_in(Reason& /*why*/, Range /*values*/) {}
  static void explain_out(Reason& /*why*/, Range /*values*/) {}

  static void subscribe(Subscriptions& /*subscriptions*/, Event /*event*/) {}

 private:
  static bool require_none(Context& context, RangeIterator auto wrong, auto&& because) {
    return wrong.done() || clash(context, wrong.min(), Atom::constant(true), because);
  }

  Elements elements_;
};

struct NoElements {
  static WordRanges ranges() { return WordRanges(0); }
  static constexpr Value size() { return 0; }
};

class ListedElements {
 public:
  explicit ListedElements(std::vector<Range> list)
      : list_(std::move(list)), size_(count_values(ranges())) {}

  Cache ranges() const { return Cache(list_); }
  Value size() const { return size_; }

 private:
  std::vector<Range> list_;
  Value size_;
};

/// Known to be empty at compile time. Its complement view is the universe.
using EmptySet = ConstSetView<NoElements>;
using ConstSet = ConstSetView<ListedElements>;
static_assert(SetView<EmptySet> && SetView<ConstSet>);

}  // namespace facet
