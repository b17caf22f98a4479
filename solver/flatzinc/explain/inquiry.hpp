#pragma once

#include <atomic>
#include <memory>
#include <optional>

#include "solver/explain/conflict.hpp"
#include "solver/flatzinc/print/printer.hpp"
#include "solver/flatzinc/print/progress.hpp"

namespace facet::flatzinc {

/// Asks why a search has ended as it has. It gives the printer each better answer, so the run may
/// be stopped at any time.
struct Inquiry {
  /// A subset of the assumptions that has no solution, or none better than `optimum`.
  void find_core(std::optional<Value> optimum) const;
  /// For a model with no solution: a minimal set of its items, their pieces, and the bounds.
  void find_conflict() const;

  std::shared_ptr<const parser::Model> source;
  const Options& options;
  std::uint64_t refutation_work;
  Printer& printer;
  Progress& progress;
  const std::atomic<bool>& stop;
};

}  // namespace facet::flatzinc
