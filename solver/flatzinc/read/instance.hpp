#pragma once

#include <memory>
#include <string>

#include "parser/model.hpp"
#include "solver/flatzinc/options.hpp"
#include "solver/flatzinc/print/outputs.hpp"
#include "solver/model/model.hpp"

namespace facet::flatzinc {

/// All that a run needs of a file.
struct Instance {
  Model model;
  Outputs outputs;
  std::string warnings;
  /// From `goal_hierarchy`: what to optimise once the Model's objective is at its best, in order.
  std::vector<model::Objective> later_goals;
  /// The Model ends with a constraint for each. Those of the predicate precede the annotation's.
  std::vector<model::Literal> assumptions;
  std::size_t first_annotated;
  /// That of the file's first constraint. The others follow in order.
  model::Origin first_origin;
  /// Null unless the run may have to speak of it.
  std::shared_ptr<const parser::Model> source = nullptr;
};

/// Throws InputError.
Instance read_instance(const parser::Model& source, const Options& options = {});
/// The same, and it keeps the source if the options or the assumptions need that.
Instance load_instance(parser::Model source, const Options& options);

inline parser::Remarking remarking_for(const Options& options) {
  return options.explains ? parser::Remarking::on : parser::Remarking::off;
}

}  // namespace facet::flatzinc
