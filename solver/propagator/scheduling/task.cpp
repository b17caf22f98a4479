#include "solver/propagator/scheduling/task.hpp"
#include "solver/view/domain_operations.hpp"

#include "solver/propagator/poster.hpp"

namespace facet {

ShiftedVar constant_view(const Store& store, Value value) {
  return {IntVar(store.variable(VariableId{})), value};
}

std::vector<AnyTask> make_tasks(const Store& store, const std::vector<ShiftedVar>& starts,
                                const std::vector<ShiftedVar>& durations,
                                const std::vector<ShiftedVar>& heights) {
  require_equal_lengths(starts.size(), durations.size());
  require_equal_lengths(starts.size(), heights.size());
  const Literal always = negated(BoolVar(store.variable(VariableId{})));
  std::vector<AnyTask> tasks;
  tasks.reserve(starts.size());
  for (std::size_t i = 0; i < starts.size(); ++i) {
    tasks.push_back({starts[i], durations[i], heights[i], always});
  }
  return tasks;
}

std::vector<AnyTask> make_tasks(const Store& store, const std::vector<ShiftedVar>& starts,
                                const std::vector<ShiftedVar>& durations) {
  return make_tasks(store, starts, durations, std::vector(starts.size(), constant_view(store, 1)));
}

std::vector<AnyTask> with_presences(std::vector<AnyTask> tasks,
                                    const std::vector<Literal>& presences) {
  require_equal_lengths(tasks.size(), presences.size());
  for (std::size_t i = 0; i < tasks.size(); ++i) tasks[i].presence = presences[i];
  return tasks;
}

std::vector<AnyTask> possible_tasks(Store& store, std::vector<AnyTask> tasks, ZeroSize zero_size) {
  for (const AnyTask& task : tasks) {
    store.require(task.duration.raise_min(store, 0, unconditionally) &&
                  task.height.raise_min(store, 0, unconditionally));
  }
  std::erase_if(tasks,
                [&](const AnyTask& task) { return !window_of(task, zero_size).is_possible; });
  return tasks;
}

bool has_wide_start(const Store& store, const std::vector<AnyTask>& tasks) {
  return std::ranges::any_of(
      tasks, [&](const AnyTask& task) { return store.is_wide(task.start.operand().variable()); });
}

bool are_narrow(const std::vector<AnyTask>& tasks) {
  Wide total = 0;
  for (const AnyTask& task : tasks) {
    total += Wide{largest_magnitude(task.duration)} + largest_magnitude(task.height);
  }
  return total <= largest_narrow_total;
}

bool are_rigid(const std::vector<AnyTask>& tasks) {
  return std::ranges::all_of(tasks, [](const AnyTask& task) {
    return task.duration.fixed() && task.height.fixed() && task.presence.is_true();
  });
}

}  // namespace facet
