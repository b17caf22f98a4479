#include "solver/flatzinc/problem.hpp"

#include <fmt/format.h>

#include "solver/flatzinc/constraints.hpp"
#include "solver/flatzinc/reader.hpp"
#include "solver/flatzinc/search_annotations.hpp"
#include "solver/flatzinc/warnings.hpp"
#include "solver/search/int_branching.hpp"

namespace facet::flatzinc {
namespace {

using parser::Model;

std::optional<Objective> read_objective(const Model& model, Reader& reader) {
  const parser::Solve& solve = model.solve();
  if (solve.goal == parser::Goal::satisfy) return std::nullopt;
  try {
    return Objective{reader.read<IntVar>(solve.objective), solve.goal == parser::Goal::maximize};
  } catch (const PostError& error) {
    throw parser::InputError(model.file_name(), solve.position,
                             fmt::format("objective: {}", error.what()));
  }
}

template <class Wanted>
std::vector<IntVar> select(const Model& model, const Variables& variables, Wanted&& is_wanted) {
  std::vector<IntVar> selected;
  for (std::size_t i = 0; i < model.variables().size(); ++i) {
    if (is_wanted(model.variables()[i])) selected.push_back(variables.integer(i));
  }
  return selected;
}

/// The model's own variables go first, as they usually fix those that flattening introduced.
void add_default_stages(const Model& model, Problem& problem) {
  Strategy& strategy = problem.strategy;
  const auto add_stage = [&](std::vector<IntVar> xs) {
    strategy.stages.push_back(default_branching(std::move(xs), strategy.objective));
  };
  add_stage(strategy.shown);
  std::vector<IntVar> own =
      select(model, problem.variables, [](const parser::Variable& x) { return !x.is_introduced; });
  if (strategy.objective) std::erase(own, strategy.objective->x);
  add_stage(std::move(own));
  if (strategy.objective) add_stage({strategy.objective->x});

  std::vector<IntVar> all;
  for (std::uint32_t i = 0; i < problem.store.variable_count(); ++i) {
    all.emplace_back(problem.store.variable(VariableId{i}));
  }
  add_stage(std::move(all));
}

}  // namespace

Problem::Problem(const Model& model, const Options& options, std::ostream& log)
    : variables(model, store) {
  Warnings warnings(model, log);
  for (const auto& [name, position] : model.unknown_annotations()) {
    warnings.unknown_annotation(name, position);
  }
  Reader reader(model, variables);
  post_constraints(model, reader, store, warnings);

  strategy.seed = options.seed;
  strategy.objective = read_objective(model, reader);
  if (!strategy.objective && options.enumerates()) {
    strategy.shown =
        select(model, variables, [](const parser::Variable& x) { return x.is_output; });
  }
  if (options.free_search) {
    strategy.restarts = {RestartPolicy::Kind::luby, 100};
  } else {
    read_search_annotations(model, reader, warnings, strategy);
  }
  add_default_stages(model, *this);
}

}  // namespace facet::flatzinc
