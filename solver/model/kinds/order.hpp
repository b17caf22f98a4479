#pragma once

#include "solver/model/operands.hpp"

namespace facet::model {

/// xs comes before ys in dictionary order, or equals it unless `is_strict`.
struct Lex {
  Terms xs, ys;
  bool is_strict;
  static bool holds(Values xs, Values ys, bool is_strict);
};

/// Each value of `chain` but the first occurs in xs only after the one before it has.
struct PrecedeChain {
  Values chain;
  Terms xs;
  static bool holds(Values chain, Values xs);
};

/// The same for the chain 1, 2, 3 and so on without end.
struct PrecedeSequence {
  Terms xs;
  static bool holds(Values xs);
};

/// `index` is the first place of the least of xs, whose places count from `first`.
struct ArgMinimum {
  Terms xs;
  Value first;
  Term index;
  static bool holds(Values xs, Value first, Value index);
};

struct ArgMaximum {
  Terms xs;
  Value first;
  Term index;
  static bool holds(Values xs, Value first, Value index);
};

/// ys is xs in ascending order, and xs[i] goes to the place ranks[i], counted from 1.
struct Sorting {
  Terms xs, ranks, ys;
  static bool holds(Values xs, Values ranks, Values ys);
};

}  // namespace facet::model
