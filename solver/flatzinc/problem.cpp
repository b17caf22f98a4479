#include "solver/flatzinc/problem.hpp"

#include <fmt/format.h>

#include "solver/flatzinc/constraints.hpp"
#include "solver/flatzinc/default_strategy.hpp"
#include "solver/flatzinc/reader.hpp"
#include "solver/flatzinc/search_annotations.hpp"
#include "solver/flatzinc/structure_reader.hpp"
#include "solver/flatzinc/warnings.hpp"

namespace facet::flatzinc {
namespace {

using parser::Model;

std::optional<AffineView> read_objective(const Model& model, Reader& reader) {
  const parser::Solve& solve = model.solve();
  if (solve.goal == parser::Goal::satisfy) return std::nullopt;
  try {
    return reader.is_float(solve.objective)
               ? AffineView(IntVar(reader.read<FloatVar>(solve.objective).variable()))
               : reader.read<AffineView>(solve.objective);
  } catch (const PostError& error) {
    throw parser::InputError(model.file_name(), solve.position,
                             fmt::format("objective: {}", error.what()));
  }
}

}  // namespace

Problem::Problem(const Model& model, const Options& options, std::ostream& log, std::size_t worker)
    : presolve(model, options.presolves),
      clauses(options.learning == LearningMode::off ? nullptr
                                                    : std::make_unique<ClauseStore>(store)),
      variables(model, presolve, store) {
  Warnings warnings(model, log);
  for (const auto& [name, position] : model.unknown_annotations()) {
    warnings.unknown_annotation(name, position);
  }
  Reader reader(model, variables);
  post_constraints(model, presolve, reader, store, warnings);
  // The search annotations, read below, mark their own variables.
  for (std::uint32_t i = 0; i < store.variable_count(); ++i) {
    Variable& x = store.variable(VariableId{i});
    x.is_read_whole = store.clause_degree(x) > 0;
  }

  objective = read_objective(model, reader);
  if (objective) {
    const bool is_maximised = model.solve().goal == parser::Goal::maximize;
    strategy.objective = {objective->base(), is_maximised == (objective->factor() > 0)};
  }

  strategy.enumerates = !strategy.objective && options.enumerates();
  auto arrays = read_search_annotations(model, reader, warnings, strategy);
  assign_role(options, worker, strategy);
  add_default_stages(model, *this);
  if (objective && (strategy.is_free || !strategy.relaxations.empty())) {
    strategy.describe = [this, &model, arrays = std::move(arrays)](Structure& structure) {
      structure = read_structure(model, *this, arrays);
    };
  }
}

}  // namespace facet::flatzinc
