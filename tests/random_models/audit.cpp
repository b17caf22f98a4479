#include "tests/random_models/audit.hpp"

#include "solver/kernel/case_analysis.hpp"
#include "solver/search/branch/guide.hpp"
#include "solver/search/search.hpp"
#include "tests/random_models/dice.hpp"
#include "tests/random_models/relaxation_audit.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::random_models {
namespace {

constexpr std::size_t most_solutions = 200;
constexpr int dives = 10;

/// Some solutions, found with no use of reasons or of the relaxation.
struct Sample {
  Sample(facet::Model model, SearchOptions options) {
    model.objective.reset();
    options.relaxation = RelaxationMode::off;
    Problem problem(model, options);
    variable_count = problem.store.variable_count();
    Search search(problem.store, nullptr, std::move(problem.strategy), LearningMode::off);
    while (solutions.size() < most_solutions && search.next_result() == SearchResult::solution) {
      solutions.push_back(Solution::held_by(problem.store, variable_count));
      assignments.push_back(problem.variables.assignment());
    }
  }

  std::uint32_t variable_count = 0;
  std::vector<Solution> solutions;  ///< With the values of all the store's variables.
  std::vector<model::Assignment> assignments;
};

std::optional<Atom> any_open_atom(const Store& store, std::uint32_t variable_count, Dice& dice) {
  for (int tries = 0; tries < 100; ++tries) {
    const auto index =
        static_cast<std::uint32_t>(dice.between(0, static_cast<int>(variable_count) - 1));
    const Variable& x = store.variable(VariableId{index});
    if (x.fixed() || x.role == Role::floating) continue;
    // The ends of a set's half are no elements.
    const int step = x.is_set_half() ? dice.between(1, 3) : dice.between(0, 3);
    const Atom atom{x.id, static_cast<Relation>(x.is_set_half() ? 3 : dice.between(0, 3)),
                    dice.one_in(2) ? x.min + step : x.max - step};
    const bool is_inside = step < x.max - x.min + (x.is_set_half() ? 0 : 1);
    if (is_inside && !store.holds(atom) && !store.holds(!atom)) return atom;
  }
  return std::nullopt;
}

/// As if search had stalled on every variable. False if the node fails.
bool analyse_cases(Store& store) {
  EarlierBounds earlier;
  for (std::uint32_t i = 0; i < store.variable_count(); ++i) {
    earlier.emplace(&store.variable(VariableId{i}), Range{-beyond, beyond});
  }
  const std::vector<PropagatorId> awake = store.awake_propagators();
  CaseAnalysis analysis(store, awake, earlier, 300);
  return analysis.propagate() && analysis.shave() && store.propagate() != Outcome::failed;
}

/// Whether some solution meets all the atoms that `explain` gives.
bool is_met(const Store& store, const std::vector<Solution>& solutions, auto&& explain) {
  Stack<Atom> atoms;
  Reason why(store.log(), atoms);
  explain(why);
  return std::ranges::any_of(solutions, [&](const Solution& solution) {
    return std::ranges::all_of(atoms.items(), [&](Atom atom) { return solution.holds(atom); });
  });
}

bool has_false_reason(const Store& store, const std::vector<Solution>& solutions, bool has_failed) {
  // The log pauses if bounds creep.
  if (!store.explaining()) return false;
  for (Position at = at_root + 1; at < store.log().size(); ++at) {
    const Inference& inference = store.log()[at];
    const auto counterexample = [&](Reason& why) {
      store.explain(at, inference.atom, why);
      why.add(!inference.atom);
    };
    if (inference.cause.kind != Cause::Kind::decision && is_met(store, solutions, counterexample))
      return true;
  }
  return has_failed && is_met(store, solutions, [&](Reason& why) { store.explain_conflict(why); });
}

}  // namespace

std::string audit_reasons(Model model, SearchOptions options) {
  model.search.clear();
  options.workers = 1;
  options.parameters.set("stall.widest_walked=2");
  const facet::Model presolved = test::presolved_text(model.text());
  const Sample sample(presolved, options);
  const std::vector<Solution>& solutions = sample.solutions;
  options.relaxation = RelaxationMode::on;
  Problem problem(presolved, options);
  Store& store = problem.store;
  store.set_explaining(true);
  if (solutions.empty() || store.propagate() != Outcome::fixpoint) return "";

  if (problem.guide->tighten(0) != Outcome::fixpoint)
    return "the relaxation refuted the root\n" + model.text();
  Dice dice(options.seed);
  for (int dive = 0; dive < dives; ++dive) {
    bool has_failed = false;
    while (const std::optional<Atom> atom =
               has_failed ? std::nullopt : any_open_atom(store, sample.variable_count, dice)) {
      store.push_level();
      has_failed = !store.decide(*atom) || store.propagate() == Outcome::failed;
      if (!has_failed && dice.one_in(2)) has_failed = problem.guide->tighten(0) == Outcome::failed;
      if (!has_failed && dice.one_in(4)) has_failed = !analyse_cases(store);
    }
    if (store.level() == 0) break;
    if (has_false_reason(store, solutions, has_failed))
      return "a solution contradicts a reason\n" + model.text();
    store.backtrack_to(0);
  }
  const lp::Solver* const solver = problem.guide->relaxation().solver();
  const std::string fault =
      solver == nullptr ? "" : audit_program(solver->program(), sample.assignments);
  return fault.empty() ? "" : fault + '\n' + model.text();
}

}  // namespace facet::random_models
