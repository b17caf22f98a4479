#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "solver/flatzinc/check/checker.hpp"
#include "solver/flatzinc/options.hpp"
#include "solver/flatzinc/reports.hpp"

// Search sees only a range of values. These say what its results mean for the model as written.

namespace facet::unbounded {

struct Piece;

/// Looks at some of the solutions of an optimisation for proof that it is unbounded.
class UnboundedWatch {
 public:
  explicit UnboundedWatch(const parser::Model& model);
  ~UnboundedWatch();

  /// False if the objective has a bound.
  bool is_needed();
  /// It looks ever more seldom.
  bool shows_unbounded(const check::Assignment& solution);

 private:
  const parser::Model& model_;
  std::optional<bool> is_needed_;
  std::vector<Piece> pieces_;
  std::uint64_t solution_count_ = 0;
};

/// After search has shown, with so many propagations, that no solution within the range is better
/// than `best`.
flatzinc::Ending judge_optimum(const parser::Model& model, const flatzinc::Options& options,
                               const flatzinc::Answer& best, const flatzinc::ObjectiveScale& scale,
                               std::uint64_t propagations);

}  // namespace facet::unbounded
