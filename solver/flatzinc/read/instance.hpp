#pragma once

#include <string>

#include "parser/model.hpp"
#include "solver/flatzinc/options.hpp"
#include "solver/flatzinc/print/outputs.hpp"
#include "solver/model/model.hpp"

namespace facet::flatzinc {

/// All that a run needs of a file. It keeps nothing of the parser's.
struct Instance {
  Model model;
  Outputs outputs;
  std::string warnings;
  /// From `goal_hierarchy`: what to optimise once the Model's objective is at its best, in order.
  std::vector<model::Objective> later_goals;
};

/// Throws InputError.
Instance read_instance(const parser::Model& source, const Options& options = {});

}  // namespace facet::flatzinc
