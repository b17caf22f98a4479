#pragma once

#include <algorithm>
#include <limits>

#include "solver/view/minus.hpp"

namespace facet {

/// The least of some bounds of views like X. For minus views it is stored negated, so that the
/// compiler cancels the two signs and takes a maximum.
template <BoundsView X>
class Least {
 public:
  void add(Value bound) { stored_ = turned(std::min(value(), bound)); }
  Value value() const { return turned(stored_); }

 private:
  static constexpr Value turned(Value n) {
    return requires(X x) { requires std::same_as<X, MinusView<decltype(minus(x))>>; }
    ? -n : n;
  }

  Value stored_ = turned(std::numeric_limits<Value>::max());
};

}  // namespace facet
