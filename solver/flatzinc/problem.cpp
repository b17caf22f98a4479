#include "solver/flatzinc/problem.hpp"

#include <fmt/format.h>

#include "solver/flatzinc/constraints.hpp"
#include "solver/flatzinc/reader.hpp"
#include "solver/flatzinc/search_annotations.hpp"
#include "solver/flatzinc/warnings.hpp"
#include "solver/search/int_branching.hpp"
#include "solver/search/set_branching.hpp"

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

/// Some variables, by kind.
struct Selection {
  std::vector<IntVar> integers;
  std::vector<SetVar> sets;
};

Selection select(const Model& model, const Variables& variables, auto&& is_wanted) {
  Selection selection;
  for (std::size_t i = 0; i < model.variables().size(); ++i) {
    if (!is_wanted(model.variables()[i])) continue;
    if (model.variables()[i].type == parser::Type::set) {
      selection.sets.push_back(variables.set(i));
    } else {
      selection.integers.push_back(variables.integer(i));
    }
  }
  return selection;
}

/// Those that post functions made are included.
Selection select_all(const Store& store) {
  Selection selection;
  for (std::uint32_t i = 0; i < store.variable_count(); ++i) {
    Variable& x = store.variable(VariableId{i});
    if (x.role == Role::possible) selection.sets.push_back(set_variable_at(store, x));
    if (!x.is_set_half()) selection.integers.emplace_back(x);
  }
  return selection;
}

void add_stages(Strategy& strategy, Selection selection) {
  strategy.stages.push_back(default_set_branching(std::move(selection.sets)));
  strategy.stages.push_back(default_branching(std::move(selection.integers), strategy.objective));
}

/// The model's own variables go first, as they usually fix those that flattening introduced.
void add_default_stages(const Model& model, const Options& options, Problem& problem) {
  Strategy& strategy = problem.strategy;
  if (!strategy.objective && options.enumerates()) {
    const Selection shown =
        select(model, problem.variables, [](const parser::Variable& x) { return x.is_output; });
    strategy.shown = {Candidates(shown.integers), Candidates(shown.sets)};
    add_stages(strategy, shown);
  }
  Selection own =
      select(model, problem.variables, [](const parser::Variable& x) { return !x.is_introduced; });
  if (strategy.objective) std::erase(own.integers, strategy.objective->x);
  add_stages(strategy, std::move(own));
  if (strategy.objective) add_stages(strategy, {{strategy.objective->x}, {}});
  add_stages(strategy, select_all(problem.store));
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

  if (options.free_search) {
    strategy.restarts = {RestartPolicy::Kind::luby, 100};
  } else {
    read_search_annotations(model, reader, warnings, strategy);
  }
  add_default_stages(model, options, *this);
}

}  // namespace facet::flatzinc
