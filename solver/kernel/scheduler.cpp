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

[[gnu::noinline]] void Scheduler::wake_tagged(const Variable& x) {
  const std::uint32_t end = x.subscribers.back();
  for (std::uint32_t i = x.subscribers[static_cast<std::size_t>(Event::tagged)]; i != end; ++i) {
    const PropagatorId id = subscribers_[i];
    Inbox& inbox = inboxes_[index_of(id)];
    inbox.changed |= tags_[i];
    if ((inbox.heeded & tags_[i]) != 0 && state(id).activity == Activity::idle) enqueue(id);
  }
}

void Scheduler::start(std::vector<PropagatorId> subscribers, std::vector<Tags> tags) {
  subscribers_ = std::move(subscribers);
  tags_ = std::move(tags);
  inboxes_.assign(tags_.empty() ? 0 : states_.size(), {});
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
