#pragma once

#include <memory>
#include <vector>

#include "solver/view/int_var.hpp"

namespace facet {

/// before + lag ≤ after
struct Lag {
  IntVar before;
  IntVar after;
  Wide lag;
};

/// The lags hold once `epoch` is fixed. Search may replace them whenever it has raised the epoch's
/// minimum at the root: every reason names the epoch, so no clause outlives the lags it came from.
/// They must be among `times`, and are best in topological order.
void post_kept_order(Store& store, IntVar epoch, std::vector<IntVar> times,
                     std::shared_ptr<const std::vector<Lag>> lags);

}  // namespace facet
