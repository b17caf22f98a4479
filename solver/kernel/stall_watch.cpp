#include "solver/kernel/stall_watch.hpp"

#include <algorithm>
#include <vector>

#include "solver/kernel/case_analysis.hpp"
#include "solver/kernel/store.hpp"

namespace facet {

bool StallWatch::observe(Store& store) {
  if (earlier_.empty()) {
    note_bounds(store);
    nodes_to_wait_ = store.parameters().whole("stall.watched_nodes");
    if (!earlier_.empty()) return true;
  } else if (--nodes_to_wait_ > 0) {
    return true;
  } else {
    const std::uint64_t changes = store.change_count();
    const bool consistent = analyse(store);
    if (!consistent || store.change_count() != changes) {
      has_gained_ = true;
      return consistent;
    }
  }
  patience_ =
      has_gained_
          ? std::max(store.parameters().count("stall.least_patience"), patience_ / 4)
          : std::max(2 * patience_, store.parameters().count("stall.changes_per_work") * spent_);
  due_ = store.change_count() + std::max(patience_, spent_);
  spent_ = 0;
  has_gained_ = false;
  earlier_ = EarlierBounds();
  return true;
}

void StallWatch::note_bounds(const Store& store) {
  spent_ += store.variable_count() / 16;
  for (std::uint32_t i = 0; i < store.variable_count(); ++i) {
    const Variable& x = store.variable(VariableId{i});
    if (store.is_wide(x)) earlier_.emplace(&x, x.bounds());
  }
  spent_ += earlier_.size();
}

bool StallWatch::analyse(Store& store) {
  const std::vector<PropagatorId> awake = store.awake_propagators();
  CaseAnalysis analysis(store, awake, earlier_,
                        store.parameters().count("stall.least_budget") +
                            patience_ / store.parameters().count("stall.changes_per_work"));
  const bool consistent = analysis.propagate();
  spent_ += analysis.work();
  return consistent;
}

}  // namespace facet
