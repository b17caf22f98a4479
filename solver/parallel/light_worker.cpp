#include "solver/parallel/light_worker.hpp"

#include "solver/local/local_search.hpp"
#include "solver/search/optimise/objective.hpp"
#include "solver/search/portfolio/effort_scheduler.hpp"

namespace facet::parallel {

void work_without_store(const Model& model, const SearchOptions& options, const Duty& duty,
                        Link& link) {
  std::vector<Notice> notices = link.receive(true);
  if (link.stop_flag() || !local::LocalSearch::suits(model)) return;
  Blackboard board(model, options, duty, link.stop_flag(), nullptr);
  Tactics tactics;
  add_model_tactics(board, tactics);
  EffortScheduler scheduler(board, std::move(tactics), nullptr);
  for (; !link.stop_flag(); notices = link.receive(false)) {
    for (Notice& notice : notices) {
      if (auto* found = std::get_if<Found>(&notice)) scheduler.offer(std::move(found->values));
    }
    const Tactic& tactic = scheduler.choose();
    const SearchResult result = scheduler.play(options.parameters.count("search.pause_work"));
    link.send(Status{{.ledger = scheduler.ledger()}});
    if (result != SearchResult::solution) continue;
    Found found{.values = board.pool.best(), .finder = std::string(tactic.finder())};
    if (model.objective) found.objective = searched_value(model, found.values);
    link.send(std::move(found));
    if (!model.objective) return;
  }
}

}  // namespace facet::parallel
