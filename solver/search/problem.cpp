#include "solver/search/problem.hpp"

#include "solver/model/errors.hpp"
#include "solver/post/constraints.hpp"
#include "solver/post/diagrams.hpp"
#include "solver/search/branch/float_branching.hpp"
#include "solver/search/branch/guide.hpp"
#include "solver/search/branch/int_branching.hpp"
#include "solver/search/branch/priority_branching.hpp"
#include "solver/search/branch/set_branching.hpp"
#include "solver/search/default_strategy.hpp"
#include "solver/search/engine/restart_program.hpp"

namespace facet {
namespace {

/// A float is seen by its ordinal.
AffineView view_of(const model::Objective& objective, post::Variables& variables) {
  const auto* whole = std::get_if<model::Term>(&objective.total);
  if (whole != nullptr) return variables.as<AffineView>(*whole);
  return AffineView(
      IntVar(variables.as<FloatVar>(std::get<model::FloatTerm>(objective.total)).variable()));
}

std::unique_ptr<Branching> branching_for(const model::SearchPlan::Stage& stage,
                                         post::Variables& variables, Strategy& strategy) {
  if (const auto* xs = std::get_if<model::Terms>(&stage.variables)) {
    return int_branching(variables.as<std::vector<AffineView>>(*xs), stage.variable_choice,
                         stage.value_choice);
  }
  if (const auto* sets = std::get_if<model::SetTerms>(&stage.variables)) {
    return set_branching(variables.as<std::vector<SetVar>>(*sets), stage.variable_choice,
                         stage.value_choice);
  }
  auto xs = variables.as<std::vector<FloatVar>>(std::get<model::FloatTerms>(stage.variables));
  for (const FloatVar x : xs) strategy.shown.floats.set_precision(x, stage.precision);
  return with_objective_splits(
      float_branching(std::move(xs), stage.precision, stage.variable_choice, stage.value_choice),
      strategy.objective);
}

Branchings branchings_for(std::span<const model::SearchPlan::Stage> stages,
                          post::Variables& variables, Strategy& strategy) {
  Branchings branchings;
  while (!stages.empty()) {
    const model::SearchPlan::Stage& stage = stages.front();
    stages = stages.subspan(1);
    std::vector<Branchings> searches;
    for (const std::size_t length : stage.search_lengths) {
      searches.push_back(branchings_for(stages.first(length), variables, strategy));
      stages = stages.subspan(length);
    }
    branchings.push_back(searches.empty()
                             ? branching_for(stage, variables, strategy)
                             : priority_branching(variables.as<std::vector<AffineView>>(
                                                      std::get<model::Terms>(stage.variables)),
                                                  stage.variable_choice, std::move(searches)));
  }
  return branchings;
}

void follow_plan(const model::SearchPlan& plan, post::Variables& variables, Strategy& strategy) {
  strategy.stages = branchings_for(plan.stages, variables, strategy);
  strategy.restarts = plan.restarts;
  const std::size_t most_elements = variables.store().parameters().count("search.hint_elements");
  for (const auto& hint : plan.hints) {
    std::ranges::copy(variables.atoms_for(hint, most_elements), std::back_inserter(strategy.hints));
  }
}

/// Without learning or free search, an integer model gets the plain engine unless it asks for more.
bool wants_relaxation(const Model& model, const SearchOptions& options) {
  if (options.relaxation != RelaxationMode::automatic)
    return options.relaxation == RelaxationMode::on;
  return model.constraints.size() <= options.parameters.count("lp.most_entries") &&
         (options.learning != LearningMode::off || options.free_search || model.has_floats());
}

/// A listing has one search, and so has a model that steers its own.
bool wants_tactics(const Model& model, const SearchOptions& options, const Strategy& strategy) {
  if (options.local_search == LocalSearchMode::only) {
    if (model.plan.has_program()) throw ModelError("--local-search only cannot follow on_restart");
    return true;
  }
  if (options.is_nested || strategy.enumerates || strategy.duty.splits || model.plan.has_program())
    return false;
  return strategy.duty.is_free || (model.objective && !model.plan.relaxations.empty());
}

}  // namespace

Problem::~Problem() = default;

Problem::Problem(const Model& model, const SearchOptions& flags, std::size_t worker)
    : options(flags),
      store(options.parameters),
      clauses(options.learning == LearningMode::off ? nullptr
                                                    : std::make_unique<ClauseStore>(store)),
      variables(model, store) {
  post::post_constraints(variables);
  post::post_diagrams(variables, options.set_domains == SetDomains::diagrams);
  propagator_count = store.propagator_count();
  // The stages of the plan mark their own variables.
  for (std::uint32_t i = 0; i < store.variable_count(); ++i) {
    Variable& x = store.variable(VariableId{i});
    x.is_read_whole = store.clause_degree(x) > 0;
  }
  if (model.objective) {
    objective = view_of(*model.objective, variables);
    strategy.objective = {objective->base(),
                          model.objective->is_maximised == (objective->factor() > 0)};
  }
  strategy.enumerates = !objective && options.enumerates();
  follow_plan(model.plan, variables, strategy);
  strategy.duty = duty_of(model, options, worker);
  apply_duty(options, strategy);
  strategy.posted = &variables;
  if (wants_tactics(model, options, strategy)) strategy.scheduling = &options;
  if (wants_relaxation(model, options) && strategy.duty.style.has_tree) {
    guide = std::make_unique<Guide>(variables, options.relaxation == RelaxationMode::on,
                                    options.make_simplex);
    strategy.guide = guide.get();
  }
  if (model.plan.has_program())
    program = std::make_unique<RestartProgram>(variables, strategy.duty.seed);
  add_default_stages(variables, strategy);
  if (guide) strategy.never_decided = guide->install();
  if (program) {
    strategy.program = program.get();
    std::ranges::copy(program->markers(), std::back_inserter(strategy.never_decided));
  }
}

}  // namespace facet
