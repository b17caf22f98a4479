#pragma once

#include <algorithm>
#include <utility>

#include "solver/iter/range.hpp"
#include "solver/iter/word_ranges.hpp"

namespace facet {

template <RangeIterator A, RangeIterator B>
class Intersection : public CurrentRange {
 public:
  Intersection(A a, B b) : a_(std::move(a)), b_(std::move(b)) { next(); }

  void next() {
    while (!a_.done() && !b_.done()) {
      current_ = {std::max(a_.min(), b_.min()), std::min(a_.max(), b_.max())};
      if (a_.max() < b_.max()) {
        a_.next();
      } else {
        b_.next();
      }
      if (!current_.empty()) return;
    }
    finish();
  }

 private:
  A a_;
  B b_;
};

template <RangeIterator A, RangeIterator B>
class Union : public CurrentRange {
 public:
  Union(A a, B b) : a_(std::move(a)), b_(std::move(b)) { next(); }

  void next() {
    if (a_.done() && b_.done()) return finish();
    const bool a_leads = b_.done() || (!a_.done() && a_.min() < b_.min());
    current_ = a_leads ? current(a_) : current(b_);
    while (absorb(a_) || absorb(b_)) {
    }
  }

 private:
  template <RangeIterator I>
  bool absorb(I& input) {
    if (input.done() || input.min() > current_.max + 1) return false;
    current_.max = std::max(current_.max, input.max());
    input.next();
    return true;
  }

  A a_;
  B b_;
};

/// The values of `universe` that the input lacks.
template <RangeIterator I>
class Complement : public CurrentRange {
 public:
  Complement(I input, Range universe) : input_(std::move(input)), rest_(universe) { next(); }

  void next() {
    for (; !input_.done() && input_.min() <= rest_.min; input_.next()) {
      rest_.min = std::max(rest_.min, input_.max() + 1);
    }
    current_ = rest_;
    if (rest_.empty()) return;
    if (!input_.done()) current_.max = std::min(rest_.max, input_.min() - 1);
    rest_.min = current_.max + 1;
  }

 private:
  I input_;
  Range rest_;
};

/// The values of `a` that `b` lacks.
template <RangeIterator A, RangeIterator B>
class Difference : public CurrentRange {
 public:
  Difference(A a, B b) : a_(std::move(a)), b_(std::move(b)) {
    if (!a_.done()) from_ = a_.min();
    next();
  }

  void next() {
    while (!a_.done()) {
      while (!b_.done() && b_.max() < from_) b_.next();
      const bool is_cut = !b_.done() && b_.min() <= a_.max();
      current_ = {from_, is_cut ? b_.min() - 1 : a_.max()};
      if (is_cut && b_.max() < a_.max()) {
        from_ = b_.max() + 1;
      } else if (a_.next(); !a_.done()) {
        from_ = a_.min();
      }
      if (!current_.empty()) return;
    }
    finish();
  }

 private:
  A a_;
  B b_;
  Value from_ = 0;  ///< Where the unread part of a's range starts.
};

template <WordIterator A, WordIterator B>
class Intersection<A, B> : public WordRanges {
 public:
  Intersection(A a, B b) : WordRanges(a.bits() & b.bits()) {}
};

template <WordIterator A, WordIterator B>
class Union<A, B> : public WordRanges {
 public:
  Union(A a, B b) : WordRanges(a.bits() | b.bits()) {}
};

template <WordIterator A, WordIterator B>
class Difference<A, B> : public WordRanges {
 public:
  Difference(A a, B b) : WordRanges(a.bits() & ~b.bits()) {}
};

template <RangeIterator A, RangeIterator B>
bool are_disjoint(A a, B b) {
  return Intersection(std::move(a), std::move(b)).done();
}

template <RangeIterator A, RangeIterator B>
bool is_subset(A a, B b) {
  return Difference(std::move(a), std::move(b)).done();
}

}  // namespace facet
