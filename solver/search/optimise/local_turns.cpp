#include "solver/search/optimise/local_turns.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace facet {

/// It spares easy models the cost of setting up.
std::uint64_t LocalTurns::delay() const {
  return tree_.store().parameters().count("local.delay") *
         (tree_.strategy().local->model().constraints.size() + 10'000);
}

bool LocalTurns::is_due() const {
  if (!search_) return may_start();
  const Parameters& parameters = tree_.store().parameters();
  // Its share falls while it gets no nearer.
  const auto spent = static_cast<double>(work());
  const double hope = std::clamp(3 * static_cast<double>(search_->advanced_at()) / spent,
                                 parameters.real("local.least_hope"), 1.0);
  return spent <= hope * parameters.real("local.first_share") * static_cast<double>(engine_.work());
}

SearchResult LocalTurns::step() {
  const Store& store = tree_.store();
  if (store.stop_flag()) return SearchResult::stopped;
  const Model& model = tree_.strategy().local->model();
  if (!search_) search_.emplace(model, store.parameters(), tree_.strategy().seed);
  if (const Solution* best = std::exchange(unseen_, nullptr); best != nullptr)
    search_->start_from(assignment_of(*best));
  // Handing over costs the whole model's propagation, so a large model gets longer turns.
  const std::uint64_t turn =
      store.parameters().count("local.turn_work") + 100 * model.constraints.size();
  const std::optional<model::Assignment> solution = search_->run(work() + turn, store.stop_flag());
  return solution ? hand_over(*solution) : SearchResult::paused;
}

model::Assignment LocalTurns::assignment_of(const Solution& solution) const {
  const post::Variables& posted = *tree_.strategy().local;
  model::Assignment values(posted.model().variables.size());
  for (model::VariableIndex x = 0; x < posted.model().variables.size(); ++x) {
    if (!posted.model().variables[x].is_removed)
      values.set_integer(x, solution.value_of(posted[x].id));
  }
  return values;
}

/// The engine fills in the variables that posting made.
SearchResult LocalTurns::hand_over(const model::Assignment& solution) {
  const post::Variables& posted = *tree_.strategy().local;
  std::vector<Atom> atoms;
  for (model::VariableIndex x = 0; x < posted.model().variables.size(); ++x) {
    if (posted.model().variables[x].is_removed) continue;
    const IntVar variable(posted[x]);
    atoms.insert(atoms.end(),
                 {variable.at_least(solution.integer(x)), variable.at_most(solution.integer(x))});
  }
  tree_.return_to_root();
  const SearchResult result = result_of(
      engine_.solve_under({.atoms = atoms,
                           .most_failures = tree_.store().parameters().count("lns.most_failures"),
                           .branches_by_activity = false}));
  if (result == SearchResult::paused) tree_.return_to_root();
  is_own_ = result == SearchResult::solution;
  return result;
}

}  // namespace facet
