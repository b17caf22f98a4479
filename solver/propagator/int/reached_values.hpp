#pragma once

#include <cstdint>

#include "solver/iter/nary_union.hpp"
#include "solver/view/domain_operations.hpp"
#include "solver/view/domain_word.hpp"

// Which values of a target some other views can take, found in two ways with one interface:
//   is_covered_with  takes a view, and may tell that all values are reached by now;
//   narrow           removes from the target what none of them reached.

namespace facet {

template <IntView Target>
class ReachedRanges {
 public:
  ReachedRanges(Target target, NaryUnion& buffer) : target_(target), reached_(buffer) {
    reached_.reset(bounds(target));
  }

  bool is_covered_with(const IntView auto& x) {
    if (x.fixed()) {
      if (target_.contains(x.min())) reached_.add(x.min());
      return false;
    }
    const auto ranges = x.ranges();
    if (ranges.min() <= target_.min() && ranges.max() >= target_.max()) return true;
    reached_.add(ranges);
    return false;
  }
  bool narrow(Context& context, auto&& because) {
    return intersect(context, target_, reached_.ranges(), because);
  }

 private:
  Target target_;
  NaryUnion& reached_;
};

template <IntView Target>
class ReachedWord {
 public:
  static bool fits(Target target) { return target.max() - target.min() < 64; }

  explicit ReachedWord(Target target)
      : target_(target), frame_(bounds(target)), wanted_(domain_word<Word>(target, frame_.min)) {}

  bool is_covered_with(const IntView auto& x) {
    const Range window = overlap(bounds(x), frame_);
    if (window.empty()) return false;
    const Word values = x.fixed() ? 1 : word_within(x, window);
    reached_ |= values << (window.min - frame_.min) & wanted_;
    return reached_ == wanted_;
  }
  bool narrow(Context& context, auto&& because) {
    return target_.subtract(context, Offset(WordRanges(wanted_ & ~reached_), frame_.min), because);
  }

 private:
  using Word = std::uint64_t;

  Target target_;
  Range frame_;
  Word wanted_;
  Word reached_ = 0;
};

}  // namespace facet
