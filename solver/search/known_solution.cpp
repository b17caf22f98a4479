#include "solver/search/known_solution.hpp"

#include <fmt/format.h>

#include "solver/search/problem.hpp"
#include "solver/search/search.hpp"

namespace facet {
namespace {

void impose(const model::SearchPlan::Setting& setting, Problem& problem) {
  Store& store = problem.store;
  if (const auto* set = std::get_if<model::SetTerm>(&setting.variable)) {
    const auto s = problem.variables.as<SetVar>(*set);
    const Cache elements(std::get<model::SetTerm>(setting.value).constant);
    store.require(s.include(store, elements, unconditionally) &&
                  keep_only(store, s, elements, unconditionally));
    return;
  }
  for (const Atom atom : problem.variables.atoms_for(setting, 0)) store.require(store.decide(atom));
}

/// Posted with the same options as the run's own problem, so its variables have the same ids.
std::shared_ptr<Problem> solved_copy(const Model& model, SearchOptions options) {
  options.workers = 1;
  options.local_search = LocalSearchMode::off;
  options.relaxation = RelaxationMode::off;
  auto problem = std::make_shared<Problem>(model, options);
  for (const auto& setting : *model.known_solution) impose(setting, *problem);
  problem->strategy.scheduling = nullptr;
  Search search(problem->store, nullptr, std::move(problem->strategy), LearningMode::off);
  if (search.next_result() != SearchResult::solution) throw NotASolution();
  return problem;
}

}  // namespace

NogoodWatcher watch_known_solution(const Model& model, const SearchOptions& options) {
  return [solved = solved_copy(model, options)](std::span<const Fact> nogood, Atom improvement) {
    const auto holds = [&](const Fact& fact) {
      // Variables that search added have no value there.
      return index_of(fact.atom.variable) < solved->store.variable_count() &&
             solved->store.holds(fact.atom);
    };
    if (solved->store.holds(improvement) && std::all_of(nogood.begin(), nogood.end(), holds)) {
      throw std::logic_error(fmt::format(
          "a learnt clause of {} literals rules out the known solution", nogood.size()));
    }
  };
}

}  // namespace facet
