#pragma once

#include "solver/model/comparator.hpp"
#include "solver/model/int_sets.hpp"

// A field `first` is the first index of the array before it.

namespace facet::model {

struct SetMember {
  Term x;
  SetTerm set;
  static bool holds(Value x, IntSet set) { return contains(set, x); }
};

struct Subset {
  SetTerm x, y;
  static bool holds(IntSet x, IntSet y) { return is_subset(x, y); }
};

/// Sets are ordered as sorted lists: {} < {1} < {1, 2} < {2}.
struct SetComparison {
  SetTerm x;
  Comparator op;
  SetTerm y;
  static bool holds(IntSet x, Comparator op, IntSet y);
};

struct Cardinality {
  SetTerm set;
  Term size;
  static bool holds(IntSet set, Value size) { return size_of(set) == size; }
};

struct SetIntersection {
  SetTerm x, y, z;
  static bool holds(IntSet x, IntSet y, IntSet z) { return are_equal(intersection_of(x, y), z); }
};

struct SetUnion {
  SetTerm x, y, z;
  static bool holds(IntSet x, IntSet y, IntSet z);
};

struct SetDifference {
  SetTerm x, y, z;
  static bool holds(IntSet x, IntSet y, IntSet z);
};

struct SymmetricDifference {
  SetTerm x, y, z;
  static bool holds(IntSet x, IntSet y, IntSet z);
};

struct ArrayUnion {
  SetTerms parts;
  SetTerm whole;
  static bool holds(IntSets parts, IntSet whole) { return are_equal(union_of(parts), whole); }
};

struct AllDisjoint {
  SetTerms sets;
  static bool holds(IntSets sets);
};

struct Partition {
  SetTerms parts;
  SetTerm whole;
  static bool holds(IntSets parts, IntSet whole) {
    return AllDisjoint::holds(parts) && ArrayUnion::holds(parts, whole);
  }
};

/// Both arrays take the same set of values.
struct Same {
  Terms xs, ys;
  static bool holds(Values xs, Values ys);
};

/// The set has just the values that the xs take.
struct Image {
  Terms xs;
  SetTerm set;
  static bool holds(Values xs, IntSet set);
};

struct DistinctSets {
  SetTerms sets;
  static bool holds(IntSets sets);
};

/// j ∈ xs[i] ↔ i ∈ ys[j], and each set holds only indices of the other array.
struct InverseSets {
  SetTerms xs;
  Value x_first;
  SetTerms ys;
  Value y_first;
  static bool holds(IntSets xs, Value x_first, IntSets ys, Value y_first);
};

/// The same with j = xs[i].
struct SetChannel {
  Terms xs;
  Value x_first;
  SetTerms ys;
  Value y_first;
  static bool holds(Values xs, Value x_first, IntSets ys, Value y_first);
};

/// i ∈ set ↔ members[i]. It says nothing of elements that are not indices.
struct SetLink {
  SetTerm set;
  Literals members;
  Value first;
  static bool holds(IntSet set, Values members, Value first);
};

}  // namespace facet::model
