#pragma once

#include "solver/view/int_var.hpp"

namespace facet {

struct Objective {
  IntVar x;
  bool is_maximised;

  /// The best value that the domain still allows.
  Value best() const { return is_maximised ? x.max() : x.min(); }
  Atom better_than(Value value) const {
    return is_maximised ? x.at_least(value + 1) : x.at_most(value - 1);
  }
};

}  // namespace facet
