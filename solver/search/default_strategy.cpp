#include "solver/search/default_strategy.hpp"

#include <algorithm>
#include <unordered_set>

#include "solver/propagator/set/variable.hpp"
#include "solver/search/branch/float_branching.hpp"
#include "solver/search/branch/guide.hpp"
#include "solver/search/branch/hint_branching.hpp"
#include "solver/search/branch/int_branching.hpp"
#include "solver/search/branch/set_branching.hpp"

namespace facet {

namespace {

struct VariablesByType {
  std::vector<IntVar> integers;
  std::vector<SetVar> sets;
  std::vector<FloatVar> floats;

  void add(const Store& store, Variable& x) {
    if (x.role == Role::possible) sets.push_back(set_variable_at(store, x));
    if (x.role == Role::floating) floats.emplace_back(x);
    if (x.role == Role::integer || x.is_boolean()) integers.emplace_back(x);
  }
};

VariablesByType select(const post::Variables& variables, auto&& is_wanted) {
  VariablesByType selection;
  const std::vector<model::Variable>& all = variables.model().variables;
  for (model::VariableIndex i = 0; i < all.size(); ++i) {
    if (!all[i].is_removed && is_wanted(all[i])) selection.add(variables.store(), variables[i]);
  }
  return selection;
}

/// Those that post functions made are included.
VariablesByType select_all(const Store& store) {
  VariablesByType selection;
  for (std::uint32_t i = 0; i < store.variable_count(); ++i) {
    selection.add(store, store.variable(VariableId{i}));
  }
  return selection;
}

void add_stage(Strategy& strategy, std::unique_ptr<Branching> stage) {
  strategy.stages.push_back(with_objective_splits(std::move(stage), strategy.objective));
}

void add_discrete_stages(Strategy& strategy, const VariablesByType& selection) {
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
void add_listing_stages(Strategy& strategy, const VariablesByType& shown) {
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
    if (xs->empty()) continue;
    add_stage(strategy, default_float_branching(*xs, strategy.objective));
    std::unique_ptr<Branching>& stage = strategy.stages.back();
    if (strategy.guide != nullptr)
      stage = strategy.guide->with_vertex(std::move(stage), !strategy.shown.floats.empty());
  }
}

}  // namespace

/// A learning search that is asked to be free takes turns with the annotation, unless it is listing
/// solutions and must keep to the shown variables.
void apply_duty(const SearchOptions& options, Strategy& strategy) {
  const bool learns = options.learning != LearningMode::off;
  if (strategy.duty.is_asked_free) {
    const std::uint64_t unit = options.parameters.count("free.plain_restart_unit");
    strategy.restarts = learns ? RestartPolicy{} : RestartPolicy{RestartPolicy::Kind::luby, unit};
    if (!learns || strategy.enumerates) strategy.stages.clear();
  }
  if (strategy.duty.splits) strategy.restarts = {};
  strategy.is_annotated = !strategy.stages.empty();
  strategy.shares_lemmas = options.workers > 1 && !strategy.duty.splits;
}

/// The model's own variables go first, as they usually fix those that flattening introduced. The
/// objective follows them all: at its best end it could leave no solution to be found. Floats wait
/// for all the rest, which have finitely many values to refute.
void add_default_stages(const post::Variables& variables, Strategy& strategy) {
  strategy.first_default_stage = strategy.stages.size();
  if (strategy.enumerates) {
    add_listing_stages(strategy,
                       select(variables, [](const model::Variable& x) { return x.is_shown; }));
  }
  add_hint_stage(strategy, [&](VariableId x) {
    return strategy.shown.floats.empty() || variables.store().variable(x).role != Role::floating;
  });

  VariablesByType own =
      select(variables, [](const model::Variable& x) { return !x.is_introduced; });
  VariablesByType all = select_all(variables.store());
  for (VariablesByType* selection : {&own, &all}) {
    if (strategy.objective) std::erase(selection->integers, strategy.objective->x);
    add_discrete_stages(strategy, *selection);
  }
  if (strategy.objective && !strategy.objective->is_float()) {
    add_discrete_stages(strategy, {{strategy.objective->x}, {}, {}});
  }
  add_float_stages(strategy, std::move(own.floats), std::move(all.floats));
}

}  // namespace facet
