#pragma once

#include "solver/kernel/store.hpp"

namespace facet {

/// Stores a long reason once for all the updates that it justifies. The result stands for a
/// `because` in any operation on a single value or bound, until the propagator returns.
class SharedReasons {
 public:
  explicit SharedReasons(Store& store) : store_(&store) {}

  template <class Because>
  Cause record(Because&& because) const {
    return store_->explaining() ? store_->log().record(because) : Cause{};
  }

 private:
  Store* store_;
};

}  // namespace facet
