#include "solver/propagator/scheduling/cumulative.hpp"

#include <utility>

#include "solver/propagator/scheduling/disjunctive.hpp"

namespace facet {
namespace {

/// Tasks that are higher than half the capacity run one at a time.
void post_orders_of_high_tasks(Poster poster, std::vector<AnyTask> tasks, Value capacity) {
  for (AnyTask& task : tasks) task.height = offset(task.height, -(capacity / 2));
  std::erase_if(tasks, [](const AnyTask& task) { return task.height.max() <= 0; });
  if (tasks.size() > 2) post_orders(poster, tasks, ZeroSize::free);
}

}  // namespace

void post_cumulative(Poster poster, std::vector<AnyTask> tasks, ShiftedVar capacity) {
  poster.require_plain();
  if (tasks.empty()) return;
  Store& store = poster.store();
  store.require(capacity.raise_min(store, 0, unconditionally));
  tasks = possible_tasks(store, std::move(tasks), ZeroSize::free);
  Wide total_height = 0;
  for (const AnyTask& task : tasks) total_height += task.height.max();
  if (total_height <= capacity.min()) return;
  post_time_table(store, tasks, capacity);
  post_energy_rule(store, tasks, capacity);
  post_orders_of_high_tasks(poster, std::move(tasks), capacity.max());
}

}  // namespace facet
