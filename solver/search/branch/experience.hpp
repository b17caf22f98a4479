#pragma once

#include <cstdint>
#include <vector>

#include "solver/kernel/store.hpp"

namespace facet {

/// What search has seen of each variable so far, for the heuristics that adapt.
class Experience {
 public:
  /// Each kind is recorded only if some branching reads it.
  void track_weights(const Store& store) {
    for (auto i = static_cast<std::uint32_t>(failures_.size()); i < store.variable_count(); ++i) {
      failures_.push_back(store.clause_degree(store.variable(VariableId{i})));
    }
  }
  void track_impacts(const Store& store) { impacts_.resize(store.variable_count()); }

  /// Makes room for variables that search has added.
  void grow(const Store& store) {
    if (!failures_.empty()) track_weights(store);
    if (!impacts_.empty()) track_impacts(store);
  }

  void record_failure(Store& store) {
    ++failure_count_;
    if (failures_.empty()) return;
    if (!store.culprit()) {
      if (store.has_failed_by_cases() || store.clause_engine() == nullptr) return;
      for (const Atom atom : store.clause_engine()->failed_clause())
        ++failures_[index_of(atom.variable)];
      return;
    }
    for (const auto& entry : store.subscriptions_of(*store.culprit())) {
      ++failures_[index_of(entry.variable->id)];
    }
  }

  /// A decision on `x` led to this many domain changes, or to failure.
  void record_decision(VariableId x, std::uint64_t changes, bool has_failed) {
    if (impacts_.empty()) return;
    const double impact = has_failed ? 1.0 : 1.0 - 1.0 / static_cast<double>(changes + 1);
    double& average = impacts_[index_of(x)];
    average = average == 0 ? impact : average + (impact - average) / 4;
  }

  /// Each constraint on `x` counts once, and once more for each of its failures.
  /// Source: Boussemart et al., "Boosting Systematic Search by Weighting Constraints".
  double weighted_degree(const Variable& x) const {
    return static_cast<double>(x.subscribers.back() - x.subscribers.front() +
                               failures_[index_of(x.id)]);
  }
  /// From 0 to 1, and 0 until a decision is made on `x`.
  double impact(const Variable& x) const { return impacts_[index_of(x.id)]; }
  std::uint64_t failure_count() const { return failure_count_; }

 private:
  std::vector<std::uint64_t> failures_;  ///< From the number of clauses on.
  std::vector<double> impacts_;
  std::uint64_t failure_count_ = 0;
};

}  // namespace facet
