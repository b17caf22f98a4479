#pragma once

#include <algorithm>

#include "solver/iter/range.hpp"
#include "solver/kernel/variable.hpp"

// A set variable is two kernel variables whose bounds never move. Between the bounds, `possible`
// holds the values that may be in the set, and `excludable` those that may be out. So "v ∉ s" is
// the atom possible ≠ v, "v ∈ s" is excludable ≠ v, and sets need no trail or log of their own.

namespace facet {

/// The values strictly between a half's bounds that it still has.
class PresentRanges : public CurrentRange {
 public:
  explicit PresentRanges(const Variable& half) : holes_(half.holes), last_(half.max - 1) {
    enter(half.min + 1);
  }

  void next() { enter(max() + 1); }

 private:
  void enter(Value from) {
    const Value first = holes_->next_present(from);
    current_ = {first, first > last_ ? last_ : std::min(last_, holes_->end_of_run(first))};
  }

  const Holes* holes_;
  Value last_;
};

/// The values that a half has lost.
class AbsentRanges : public CurrentRange {
 public:
  explicit AbsentRanges(const Variable& half) : holes_(half.holes), end_(half.max) {
    enter_after(half.min);
  }

  void next() { enter_after(max() + 1); }

 private:
  void enter_after(Value present) {
    const Value first = holes_->end_of_run(present) + 1;
    if (first > end_) return finish();
    current_ = {first, holes_->next_present(first) - 1};
  }

  const Holes* holes_;
  Value end_;
};

}  // namespace facet
