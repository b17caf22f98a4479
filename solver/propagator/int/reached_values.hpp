#pragma once

#include <cstdint>

#include "solver/iter/nary_union.hpp"
#include "solver/view/domain_operations.hpp"
#include "solver/view/domain_word.hpp"

// Which values of a target some other views can take, found in three ways with one interface:
//   add     takes a view, and tells whether it can equal the target;
//   narrow  removes from the target what none of them reached.

namespace facet {

/// For constants, and a target that needs no more than the bounds of those that it can equal.
template <IntView Target>
class ReachedBounds {
 public:
  explicit ReachedBounds(Target target) : target_(target) {}

  bool add(const IntView auto& x) const { return can_be_equal(x, target_); }
  static bool narrow(Context& /*context*/, auto&& /*because*/) { return true; }

 private:
  Target target_;
};

template <IntView Target>
class ReachedRanges {
 public:
  ReachedRanges(Target target, NaryUnion& buffer) : target_(target), reached_(buffer) {
    reached_.reset(bounds(target));
  }

  bool add(const IntView auto& x) {
    if (!can_be_equal(x, target_)) return false;
    x.fixed() ? reached_.add(x.min()) : reached_.add(x.ranges());
    return true;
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

  bool add(const IntView auto& x) {
    const Range window = overlap(bounds(x), frame_);
    if (window.empty()) return false;
    const Word values = x.fixed() ? 1 : word_within(x, window);
    const Word common = values << (window.min - frame_.min) & wanted_;
    reached_ |= common;
    return common != 0;
  }
  bool narrow(Context& context, auto&& because) {
    return reached_ == wanted_ ||
           target_.subtract(context, Offset(WordRanges(wanted_ & ~reached_), frame_.min), because);
  }

 private:
  using Word = std::uint64_t;

  Target target_;
  Range frame_;
  Word wanted_;
  Word reached_ = 0;
};

}  // namespace facet
