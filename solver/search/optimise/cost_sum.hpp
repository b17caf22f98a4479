#pragma once

#include <vector>

#include "solver/post/variables.hpp"
#include "solver/search/optimise/objective.hpp"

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

CostSum cost_sum(const post::Variables& variables, const Objective& objective);

}  // namespace facet
