#include "solver/propagator/scheduling/disjunctive.hpp"

#include <utility>

#include "solver/propagator/scheduling/separation.hpp"

namespace facet {

void post_orders(Poster poster, const std::vector<AnyTask>& tasks, ZeroSize zero_size) {
  if (!are_pairs_worth_booleans(poster, tasks.size())) return;
  for (auto a = tasks.begin(); a != tasks.end(); ++a) {
    for (auto b = a + 1; b != tasks.end(); ++b) {
      std::vector<Atom> excuses;
      for (const auto& task : {a, b}) {
        excuses.insert(excuses.end(), {!task->presence.atom(), task->height.at_most(0)});
        if (zero_size == ZeroSize::free) excuses.push_back(task->duration.at_most(0));
      }
      post_separation(poster.store(), {{*a, *b}, {*b, *a}}, std::move(excuses));
    }
  }
}

void post_disjunctive(Poster poster, std::vector<AnyTask> tasks, ZeroSize zero_size) {
  poster.require_plain();
  Store& store = poster.store();
  tasks = possible_tasks(store, std::move(tasks), zero_size);
  if (tasks.size() < 2) return;
  post_orders(poster, tasks, zero_size);
  if (tasks.size() == 2 && are_pairs_worth_booleans(poster, 2) && !has_wide_start(store, tasks))
    return;
  post_detectable_precedences(store, tasks, zero_size);
  if (tasks.size() > 2) post_edge_finding(store, tasks, zero_size);
}

}  // namespace facet
