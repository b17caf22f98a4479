#include "solver/flatzinc/default_strategy.hpp"

#include "solver/propagator/set/variable.hpp"
#include "solver/search/float_branching.hpp"
#include "solver/search/int_branching.hpp"
#include "solver/search/set_branching.hpp"

namespace facet::flatzinc {

namespace {

using parser::Model;

/// Some variables, by kind.
struct Selection {
  std::vector<IntVar> integers;
  std::vector<SetVar> sets;
  std::vector<FloatVar> floats;
};

Selection select(const Model& model, const Variables& variables, auto&& is_wanted) {
  Selection selection;
  for (std::size_t i = 0; i < model.variables().size(); ++i) {
    if (!is_wanted(model.variables()[i])) continue;
    if (model.variables()[i].type == parser::Type::set) {
      selection.sets.push_back(variables.set(i));
    } else if (model.variables()[i].type == parser::Type::floating) {
      selection.floats.push_back(variables.floating(i));
    } else if (const std::optional<IntVar> x = variables.carrier(i)) {
      selection.integers.push_back(*x);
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
    if (x.role == Role::floating) selection.floats.emplace_back(x);
    if (x.role == Role::integer || x.is_boolean()) selection.integers.emplace_back(x);
  }
  return selection;
}

void add_stage(Strategy& strategy, std::unique_ptr<Branching> stage) {
  strategy.stages.push_back(with_objective_splits(std::move(stage), strategy.objective));
}

void add_discrete_stages(Strategy& strategy, const Selection& selection) {
  const bool is_float = strategy.objective && strategy.objective->is_float();
  add_stage(strategy, default_set_branching(selection.sets));
  add_stage(strategy,
            default_branching(selection.integers, is_float ? std::nullopt : strategy.objective));
}

/// The objective goes last, as the others usually fix it.
void add_float_stages(Strategy& strategy, std::vector<FloatVar> own, std::vector<FloatVar> all) {
  std::vector<FloatVar> objective;
  if (strategy.objective && strategy.objective->is_float()) {
    objective.emplace_back(strategy.objective->x.variable());
    std::erase(own, objective.front());
    std::erase(all, objective.front());
  }
  for (const std::vector<FloatVar>* xs : {&own, &all, &objective}) {
    if (!xs->empty()) add_stage(strategy, default_float_branching(*xs, strategy.objective));
  }
}

/// A learning search is free if asked to be, or if the model says nothing. It then takes turns with
/// the annotation, unless it is listing solutions and must keep to the shown variables.
void apply_freedom(bool is_asked, bool learns, Strategy& strategy) {
  if (is_asked) {
    strategy.restarts = learns ? RestartPolicy{} : RestartPolicy{RestartPolicy::Kind::luby, 100};
    if (!learns || strategy.enumerates) strategy.stages.clear();
  }
  strategy.is_annotated = !strategy.stages.empty();
  strategy.is_free = is_asked || (learns && !strategy.is_annotated);
}

}  // namespace

/// Workers split the tree if solutions are listed, or if search is one plain descent. Otherwise
/// they form a portfolio, in which the first searches as it was asked to and the rest are free.
void assign_role(const Options& options, std::size_t worker, Strategy& strategy) {
  const bool learns = options.learning != LearningMode::off;
  if (!strategy.objective) strategy.relaxations.clear();
  const bool is_one_descent = !learns && !options.free_search && strategy.relaxations.empty() &&
                              strategy.restarts.kind == RestartPolicy::Kind::none;
  strategy.splits = options.workers > 1 && (strategy.enumerates || is_one_descent);
  strategy.shares_lemmas = options.workers > 1 && !strategy.splits;
  apply_freedom(options.free_search || (worker > 0 && !strategy.splits), learns, strategy);
  if (strategy.splits) strategy.restarts = {};
  strategy.style = strategy.is_free ? style_of_worker(worker, options.workers) : reconstructor;
  strategy.seed = options.seed + 0x9e3779b97f4a7c15 * worker;
}

/// The model's own variables go first, as they usually fix those that flattening introduced. Floats
/// wait for all the rest, which have finitely many values to refute.
void add_default_stages(const Model& model, Problem& problem) {
  Strategy& strategy = problem.strategy;
  if (strategy.enumerates) {
    const Selection shown =
        select(model, problem.variables, [](const parser::Variable& x) { return x.is_output; });
    strategy.shown.integers = Candidates(shown.integers);
    strategy.shown.sets = Candidates(shown.sets);
    strategy.shown.floats.show(shown.floats);
    add_discrete_stages(strategy, shown);
  }
  Selection own =
      select(model, problem.variables, [](const parser::Variable& x) { return !x.is_introduced; });
  if (strategy.objective) std::erase(own.integers, strategy.objective->x);
  add_discrete_stages(strategy, own);
  if (strategy.objective && !strategy.objective->is_float()) {
    add_discrete_stages(strategy, {{strategy.objective->x}, {}, {}});
  }
  Selection all = select_all(problem.store);
  add_discrete_stages(strategy, all);
  add_float_stages(strategy, std::move(own.floats), std::move(all.floats));
}

}  // namespace facet::flatzinc
