#pragma once

#include "solver/model/operands.hpp"

namespace facet::model {

/// No two take the same value, unless that is an exception.
struct AllDifferent {
  Terms xs;
  IntSet exceptions = {};
  static bool holds(Values xs, IntSet exceptions);
};

/// No two xs[i] − ys[i] are the same. Presolve makes it.
struct DistinctDifferences {
  Terms xs, ys;
  static bool holds(Values xs, Values ys);
};

/// xs[i] = j exactly if ys[j] = i, where the indices start at `x_first` and `y_first`.
struct Inverse {
  Terms xs;
  Value x_first;
  Terms ys;
  Value y_first;
  static bool holds(Values xs, Value x_first, Values ys, Value y_first);
};

}  // namespace facet::model
