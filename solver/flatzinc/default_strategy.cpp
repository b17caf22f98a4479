#include "solver/flatzinc/default_strategy.hpp"

#include <algorithm>
#include <unordered_set>

#include "solver/propagator/set/variable.hpp"
#include "solver/search/float_branching.hpp"
#include "solver/search/hint_branching.hpp"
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

void add_hint_stage(Strategy& strategy, auto&& is_wanted) {
  std::vector<Atom> hints;
  std::ranges::copy_if(strategy.hints, std::back_inserter(hints), is_wanted, &Atom::variable);
  if (!hints.empty()) strategy.stages.push_back(hint_branching(std::move(hints)));
}

/// A listing settles the shown variables before any other, or it could repeat a solution.
void add_listing_stages(Strategy& strategy, const Selection& shown) {
  strategy.shown.integers = Candidates(shown.integers);
  strategy.shown.sets = Candidates(shown.sets);
  strategy.shown.floats.show(shown.floats);
  if (!strategy.hints.empty()) {
    std::unordered_set<VariableId> ids;
    for (const IntVar x : shown.integers) ids.insert(x.variable().id);
    for (const SetVar& s : shown.sets) ids.insert({s.possible().id, s.excludable().id});
    add_hint_stage(strategy, [&](VariableId x) { return ids.contains(x); });
  }
  add_discrete_stages(strategy, shown);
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

/// The model's own variables go first, as they usually fix those that flattening introduced. The
/// objective follows them all: at its best end it could leave no solution to be found. Floats wait
/// for all the rest, which have finitely many values to refute.
void add_default_stages(const Model& model, Problem& problem) {
  Strategy& strategy = problem.strategy;
  strategy.first_default_stage = strategy.stages.size();
  if (strategy.enumerates) {
    add_listing_stages(strategy, select(model, problem.variables,
                                        [](const parser::Variable& x) { return x.is_output; }));
  }
  add_hint_stage(strategy, [&](VariableId x) {
    return strategy.shown.floats.empty() || problem.store.variable(x).role != Role::floating;
  });

  Selection own =
      select(model, problem.variables, [](const parser::Variable& x) { return !x.is_introduced; });
  Selection all = select_all(problem.store);
  for (Selection* selection : {&own, &all}) {
    if (strategy.objective) std::erase(selection->integers, strategy.objective->x);
    add_discrete_stages(strategy, *selection);
  }
  if (strategy.objective && !strategy.objective->is_float()) {
    add_discrete_stages(strategy, {{strategy.objective->x}, {}, {}});
  }
  add_float_stages(strategy, std::move(own.floats), std::move(all.floats));
}

}  // namespace facet::flatzinc
