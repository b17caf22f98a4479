#pragma once

#include <algorithm>

#include "solver/model/comparator.hpp"
#include "solver/model/evaluator.hpp"
#include "solver/model/float_functions.hpp"

// Those that need arithmetic hold within the tolerance of docs/floats.md.

namespace facet::model {

struct FloatComparison {
  FloatTerm x;
  Comparator op;
  FloatTerm y;
  static bool holds(double x, Comparator op, double y) { return compare(x, op, y); }
};

/// Σ coefficient · term op bound
struct FloatLinear {
  Reals coefficients;
  FloatTerms terms;
  Comparator op;
  double bound;
  static Verdict holds(Reals coefficients, Reals xs, Comparator op, double bound);
};

/// x lies between the first two `ends`, or the next two, and so on.
struct FloatMember {
  FloatTerm x;
  Reals ends;
  static bool holds(double x, Reals ends);
};

struct FloatProduct {
  FloatTerm x, y, z;
  static bool holds(double x, double y, double z);
};

struct FloatQuotient {
  FloatTerm x, y, z;
  static bool holds(double x, double y, double z);
};

/// 0^0 is 1, and a negative x needs a whole y.
struct FloatPower {
  FloatTerm x, y, z;
  static bool holds(double x, double y, double z);
};

struct FloatAbsolute {
  FloatTerm x, y;
  static bool holds(double x, double y) { return magnitude(x) == y; }
};

struct FloatMinimum {
  FloatTerms xs;
  FloatTerm result;
  static bool holds(Reals xs, double y) { return !xs.empty() && std::ranges::min(xs) == y; }
};

struct FloatMaximum {
  FloatTerms xs;
  FloatTerm result;
  static bool holds(Reals xs, double y) { return !xs.empty() && std::ranges::max(xs) == y; }
};

struct FloatConversion {
  Conversion conversion;
  FloatTerm x;
  Term n;
  static bool holds(Conversion conversion, double x, Value n);
};

/// y = function(x)
struct FloatFunction {
  Elementary function;
  FloatTerm x, y;
  static bool holds(Elementary function, double x, double y);
};

}  // namespace facet::model
