#pragma once

#include <utility>

#include "solver/iter/word_ranges.hpp"
#include "solver/view/set_var.hpp"

namespace facet {

/// A set variable over a few small values, read a word at a time.
class WordSetView : public SetVar {
 public:
  static bool fits(const SetVar& s) {
    const Range frame = s.frame();
    return frame.min >= 0 && frame.max <= WordRanges::frame.max && frame.size() <= 64 - lead;
  }

  explicit WordSetView(const SetVar& s)
      : SetVar(s),
        possible_(&possible().holes->first_word()),
        excludable_(&excludable().holes->first_word()),
        universe_(WordRanges(frame()).bits()),
        first_(frame().min) {}

  WordRanges lower() const { return place(~*excludable_); }
  WordRanges upper() const { return place(*possible_); }
  Value lower_size() const { return count_values(lower()); }
  Value upper_size() const { return count_values(upper()); }
  bool fixed() const { return lower().bits() == upper().bits(); }

  // Most updates change nothing, which these find out without a loop.
  bool include(Context& context, RangeIterator auto values, auto&& because) const {
    const Difference fresh(std::move(values), lower());
    return fresh.done() || include_new(context, fresh, upper(), because);
  }
  bool exclude(Context& context, RangeIterator auto values, auto&& because) const {
    const Intersection fresh(std::move(values), upper());
    return fresh.done() || exclude_new(context, fresh, lower(), because);
  }

 private:
  using Word = WordRanges::Word;
  /// The bits before the first element: the Bitset's margin, and the half's fixed lower bound.
  static constexpr Value lead = 2;

  WordRanges place(Word word) const { return WordRanges(word >> lead << first_ & universe_); }

  const Word* possible_;
  const Word* excludable_;
  Word universe_;
  Value first_;
};
static_assert(SetView<WordSetView>);

/// Calls `use` with the cheapest view that fits all these sets.
template <class Use, std::same_as<SetVar>... Sets>
void with_cheapest_views(Use&& use, const Sets&... sets) {
  (WordSetView::fits(sets) && ...) ? use(WordSetView(sets)...) : use(sets...);
}

}  // namespace facet
