#pragma once

#include <vector>

#include "solver/propagator/scheduling/task.hpp"
#include "solver/search/strategy.hpp"
#include "solver/view/int_var.hpp"

namespace facet {

/// The objective as a sum: cost = Σ weight · x + constant, where the cost is the objective's
/// variable, negated if that is maximised. No part of it can overflow a Value.
struct CostSum {
  struct Term {
    Value weight;
    IntVar x;
  };

  std::vector<Term> terms;  ///< Fewer than two if the objective is no sum.
  Value constant = 0;
};

/// What a model shows of its shape, for the searches that go by that. A set variable is named by
/// its first half.
struct Structure {
  /// The variables that a solution is made of, as the model groups them.
  std::vector<std::vector<VariableId>> arrays;
  /// The variables of each constraint.
  std::vector<std::vector<VariableId>> scopes;
  /// The tasks of each scheduling constraint.
  std::vector<std::vector<AnyTask>> resources;
  CostSum cost;
};

/// It adds nothing to the store, which must be at the root.
Structure read_structure(post::Variables& variables, const Objective& objective);

}  // namespace facet
