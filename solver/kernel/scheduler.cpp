#include "solver/kernel/scheduler.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace facet {

std::size_t Scheduler::awake_subscribers(const Variable& x) const {
  return std::count_if(subscribers_.begin() + x.subscribers.front(),
                       subscribers_.begin() + x.subscribers.back(),
                       [&](PropagatorId id) { return !is_asleep(id); });
}

void Scheduler::start(std::vector<PropagatorId> subscribers) {
  subscribers_ = std::move(subscribers);
  for (std::size_t cost = 0; cost < queues_.size(); ++cost) {
    const auto members = std::count_if(states_.begin(), states_.end(), [&](State state) {
      return state.cost == static_cast<Cost>(cost);
    });
    const std::uint32_t capacity = std::bit_ceil(static_cast<std::uint32_t>(members));
    queues_[cost] = {std::vector<PropagatorId>(capacity), capacity - 1, 0, 0};
  }
  for (std::uint32_t i = 0; i < states_.size(); ++i) {
    if (states_[i].activity == Activity::waiting) enqueue(PropagatorId{i});
  }
}

void Scheduler::backtrack_to(std::uint32_t level) {
  for (Queue& queue : queues_) {
    while (queue.head != queue.tail) release(queue.ring[queue.head++ & queue.mask]);
  }
  sleepers_.unwind(marks_[level], [&](PropagatorId id) { release(id); });
  marks_.resize(level);
}

}  // namespace facet
