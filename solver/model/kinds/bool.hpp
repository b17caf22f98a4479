#pragma once

#include <algorithm>

#include "solver/model/operands.hpp"

// The literals of the first three may be on integers. All others in a Model are on Booleans.

namespace facet::model {

struct Clause {
  Literals literals;
  static bool holds(Values truths) { return std::ranges::count(truths, 1) > 0; }
};

struct Conjunction {
  Literals literals;
  static bool holds(Values truths) { return std::ranges::count(truths, 0) == 0; }
};

/// One variable compared with a constant. With its enforcing literal, it ties a Boolean to an atom.
struct Condition {
  Literal atom;
  static bool holds(Value truth) { return truth == 1; }
};

/// An odd number are true.
struct Parity {
  Literals literals;
  static bool holds(Values truths) { return std::ranges::count(truths, 1) % 2 == 1; }
};

}  // namespace facet::model
