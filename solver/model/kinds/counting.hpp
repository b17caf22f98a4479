#pragma once

#include "solver/model/operands.hpp"

namespace facet {
enum class Occurs : std::uint8_t { at_least, at_most, exactly };
}  // namespace facet

namespace facet::model {

/// `value` occurs in xs at least, at most or exactly n times.
struct Count {
  Terms xs;
  Value value;
  Occurs occurs;
  Term n;
  static bool holds(Values xs, Value value, Occurs occurs, Value n);
};

/// xs take n distinct values.
struct NValue {
  Term n;
  Terms xs;
  static bool holds(Value n, Values xs);
};

/// cover[j] occurs counts[j] times in xs. The cover may repeat values, and xs may take others.
struct GlobalCardinality {
  Terms xs;
  Values cover;
  Terms counts;
  static bool holds(Values xs, Values cover, Values counts);
};

/// Item i goes into bins[i], and each load is the weight in its bin. Bins count from `first`.
struct BinPacking {
  Terms loads;
  Value first;
  Terms bins;
  Values weights;
  static bool holds(Values loads, Value first, Values bins, Values weights);
};

}  // namespace facet::model
