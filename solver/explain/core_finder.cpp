#include "solver/explain/core_finder.hpp"

#include <numeric>
#include <set>
#include <tuple>

#include "solver/explain/selectors.hpp"
#include "solver/presolve/presolve.hpp"

namespace facet::explain {
namespace {

/// Presolves the Model with selectors, and gives the terms that then stand for those.
model::Terms presolve_around_selectors(Model& model, const Suspects& suspects,
                                       const SearchOptions& options) {
  std::vector<model::VariableIndex> selectors(suspects.count);
  std::iota(selectors.begin(), selectors.end(), suspects.model.variables.size());
  for (const model::VariableIndex x : selectors) model.variables[x].is_shown = true;
  // Presolve keeps the variables of a stage, and rewrites the stage as it replaces them.
  model.plan.stages.push_back({model.pool.map(selectors, model::Term::of), {}, {}});
  if (options.presolves) {
    presolve::presolve(model, options.parameters,
                       {.depth = presolve::Scope::Depth::full, .keeps_solutions = true});
  }
  const auto terms = std::get<model::Terms>(model.plan.stages.back().variables);
  model.plan.stages.pop_back();
  return terms;
}

/// Enforced rows make a weak relaxation.
SearchOptions for_assumptions(SearchOptions options) {
  options.is_nested = true;
  options.relaxation = RelaxationMode::off;
  return options;
}

}  // namespace

CoreFinder::CoreFinder(const Suspects& suspects, const SearchOptions& options,
                       const std::atomic<bool>& stop)
    : model_(with_selectors(suspects)),
      selectors_(presolve_around_selectors(model_, suspects, options)),
      problem_(model_, for_assumptions(options)),
      tree_(problem_.store, std::move(problem_.strategy), false),
      lemmas_(0, problem_.options.parameters) {
  for (const model::Term x : selectors_)
    selected_.push_back(problem_.store.canonical(problem_.variables.as<AffineView>(x).at_least(1)));
  problem_.store.stop_on(stop);
  tree_.explore(true);
  engine_.emplace(tree_, *problem_.clauses, lemmas_, nullptr);
}

void CoreFinder::settle(Group group, bool holds) {
  settled_.push_back(holds ? selected_[group] : !selected_[group]);
}

Check CoreFinder::check(std::span<const Group> groups, std::uint64_t most_work) {
  const std::uint64_t start = engine_->work();
  tree_.retreat(0);
  tree_.explore(std::ranges::all_of(std::exchange(settled_, {}),
                                    [this](Atom atom) { return problem_.store.decide(atom); }));
  // The other selectors are set aside first, or search might turn them on.
  std::vector<bool> is_assumed(selected_.size());
  for (const Group group : groups) is_assumed[group] = true;
  std::vector<Atom> atoms;
  for (Group group = 0; group < selected_.size(); ++group) {
    if (!is_assumed[group] && !problem_.store.holds(selected_[group]))
      atoms.push_back(!selected_[group]);
  }
  for (const Group group : groups) atoms.push_back(selected_[group]);

  using enum Assumptions::Result;
  const Assumptions::Result result = search(atoms, start + most_work);
  Check found;
  if (result == solution) {
    found.verdict = Check::Verdict::satisfiable;
    // The next check differs in little.
    engine_->aim_at(Solution::held_by(problem_.store, problem_.store.variable_count()));
  } else if (result == refuted || result == exhausted) {
    found.verdict = Check::Verdict::unsatisfiable;
    found.core = result == refuted ? core_among(groups, atoms) : Groups();
  }
  found.work = engine_->work() - start + 20 * selected_.size();
  return found;
}

/// Restarts, with activity and the annotation in turn.
Assumptions::Result CoreFinder::search(std::span<const Atom> atoms, std::uint64_t end) {
  // Each run makes all the assumptions again.
  const std::uint64_t unit =
      problem_.options.parameters.count("explain.restart_unit") + atoms.size() / 8;
  for (std::uint64_t run = 1;; ++run) {
    const Assumptions::Result result = engine_->solve_under(
        {.atoms = atoms,
         .most_failures = unit * luby(run),
         .most_work = end - std::min(end, engine_->work()),
         .branches_by_activity = !tree_.strategy().is_annotated || run % 4 != 2});
    if (result != Assumptions::Result::gave_up || engine_->work() >= end) return result;
    tree_.return_to_root();
  }
}

/// A selector that is false only frees constraints, so the core holds without those.
std::optional<Groups> CoreFinder::core_among(std::span<const Group> groups,
                                             std::span<const Atom> atoms) {
  const auto key_of = [](Atom atom) {
    return std::tuple(atom.variable, atom.relation, atom.value);
  };
  std::set<decltype(key_of(Atom()))> needed;
  for (const Atom atom : engine_->core_of(atoms)) needed.insert(key_of(atom));
  if (needed.empty()) return std::nullopt;
  Groups core;
  for (const Group group : groups) {
    if (needed.contains(key_of(selected_[group]))) core.push_back(group);
  }
  return core;
}

}  // namespace facet::explain
