#pragma once

#include <algorithm>

#include "solver/model/comparator.hpp"
#include "solver/model/int_sets.hpp"

namespace facet::model {

/// Σ coefficient · term op bound, where op is not `less`. The constants may use all 64 bits.
struct Linear {
  Values coefficients;
  Terms terms;
  Comparator op;
  Value bound;
  static bool holds(Values coefficients, Values xs, Comparator op, Value bound);
};

/// The same for products xs[i] · ys[i] of factors that are not negative. Presolve makes it.
struct SumOfProducts {
  Values coefficients;
  Terms xs, ys;
  Comparator op;
  Value bound;
  static bool holds(Values coefficients, Values xs, Values ys, Comparator op, Value bound);
};

struct Member {
  Term x;
  IntSet set;
  static bool holds(Value x, IntSet set) { return contains(set, x); }
};

struct Product {
  Term x, y, z;
  static bool holds(Value x, Value y, Value z) { return Wide{x} * y == z; }
};

/// It rounds toward zero.
struct Quotient {
  Term x, y, z;
  static bool holds(Value x, Value y, Value z) { return y != 0 && x / y == z; }
};

/// It has the sign of x.
struct Remainder {
  Term x, y, z;
  static bool holds(Value x, Value y, Value z) { return y != 0 && x % y == z; }
};

/// 0^0 is 1, and a negative exponent gives 1 / x^-y rounded toward zero.
struct Power {
  Term x, y, z;
  static bool holds(Value x, Value y, Value z);
};

struct Absolute {
  Term x, y;
  static bool holds(Value x, Value y) { return magnitude(x) == y; }
};

/// Presolve makes it.
struct Distance {
  Term x, y, z;
  static bool holds(Value x, Value y, Value z) { return magnitude(x - y) == z; }
};

struct Minimum {
  Terms xs;
  Term result;
  static bool holds(Values xs, Value y) { return !xs.empty() && std::ranges::min(xs) == y; }
};

struct Maximum {
  Terms xs;
  Term result;
  static bool holds(Values xs, Value y) { return !xs.empty() && std::ranges::max(xs) == y; }
};

}  // namespace facet::model
