#pragma once

// Included ahead of every source file by FACET_CACHE_ITERATORS. It declares each range iterator
// under another name, and gives the old name to one that first stores all the ranges.

#include <cstddef>
#include <utility>
#include <vector>

#include "solver/iter/cache.hpp"

// NOLINTBEGIN(readability-identifier-naming): the macros must have the names of the classes.
#define Intersection LazyIntersection
#define Union LazyUnion
#define Complement LazyComplement
#define Difference LazyDifference
#define are_disjoint lazily_disjoint
#define is_subset is_lazy_subset
#define Offset LazyOffset
#define ScaleUp LazyScaleUp
#define ScaleDown LazyScaleDown
#define DomainRanges LazyDomainRanges
#define MirroredDomainRanges LazyMirroredDomainRanges
#define PresentRanges LazyPresentRanges
#define AbsentRanges LazyAbsentRanges
// NOLINTEND(readability-identifier-naming)
#include "solver/iter/set_operations.hpp"
#include "solver/iter/transforms.hpp"
#include "solver/kernel/set_halves.hpp"
#undef Intersection
#undef Union
#undef Complement
#undef Difference
#undef are_disjoint
#undef is_subset
#undef Offset
#undef ScaleUp
#undef ScaleDown
#undef DomainRanges
#undef MirroredDomainRanges
#undef PresentRanges
#undef AbsentRanges

namespace facet {

class Temporary : public CurrentRange {
 public:
  explicit Temporary(RangeIterator auto lazy) {
    store_ranges(std::move(lazy), ranges_);
    next();
  }

  void next() {
    if (position_ == ranges_.size()) return finish();
    current_ = ranges_[position_++];
  }

  // NOLINTNEXTLINE(google-explicit-constructor): an operation on words passes for a word.
  operator WordRanges() const {
    WordRanges::Word bits = 0;
    for (Temporary rest = *this; !rest.done(); rest.next())
      bits |= WordRanges(current(rest)).bits();
    return WordRanges(bits);
  }

 private:
  std::vector<Range> ranges_;
  std::size_t position_ = 0;
};

template <class Lazy>
struct TemporaryDomain : Temporary {
  explicit TemporaryDomain(const Variable& x) : Temporary(Lazy(x)) {}
  TemporaryDomain(const Variable& x, Value least) : Temporary(Lazy(x, least)) {}
};
using DomainRanges = TemporaryDomain<LazyDomainRanges>;
using MirroredDomainRanges = TemporaryDomain<LazyMirroredDomainRanges>;
using PresentRanges = TemporaryDomain<LazyPresentRanges>;
using AbsentRanges = TemporaryDomain<LazyAbsentRanges>;

// Classes, since an alias would not deduce its arguments.

template <RangeIterator A, RangeIterator B>
struct Intersection : Temporary {
  Intersection(A a, B b) : Temporary(LazyIntersection(std::move(a), std::move(b))) {}
};

template <RangeIterator A, RangeIterator B>
struct Union : Temporary {
  Union(A a, B b) : Temporary(LazyUnion(std::move(a), std::move(b))) {}
};

template <RangeIterator A, RangeIterator B>
struct Difference : Temporary {
  Difference(A a, B b) : Temporary(LazyDifference(std::move(a), std::move(b))) {}
};

template <RangeIterator I>
struct Complement : Temporary {
  Complement(I input, Range universe) : Temporary(LazyComplement(std::move(input), universe)) {}
};

template <RangeIterator I>
struct Offset : Temporary {
  Offset(I input, Value offset) : Temporary(LazyOffset(std::move(input), offset)) {}
};

template <RangeIterator I>
struct ScaleUp : Temporary {
  ScaleUp(I input, Value factor) : Temporary(LazyScaleUp(std::move(input), factor)) {}
};

template <RangeIterator I>
struct ScaleDown : Temporary {
  ScaleDown(I input, Value factor) : Temporary(LazyScaleDown(std::move(input), factor)) {}
};

bool are_disjoint(RangeIterator auto a, RangeIterator auto b) {
  return Intersection(std::move(a), std::move(b)).done();
}

bool is_subset(RangeIterator auto a, RangeIterator auto b) {
  return Difference(std::move(a), std::move(b)).done();
}

}  // namespace facet
