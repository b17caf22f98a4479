#pragma once

#include <array>
#include <bit>
#include <cassert>
#include <cstdint>
#include <optional>
#include <vector>

#include "solver/kernel/stack.hpp"
#include "solver/kernel/variable.hpp"

namespace facet {

enum class PropagatorId : std::uint32_t {};

constexpr std::uint32_t index_of(PropagatorId id) { return static_cast<std::uint32_t>(id); }

/// Cheaper propagators run first, so that dearer ones see their results.
enum class Cost : std::uint8_t { binary, ternary, linear, heavy };

/// A set of a propagator's operands, a bit for each. Among many, several share a bit.
using Tags = std::uint64_t;
inline constexpr Tags all_tags = ~Tags{0};

/// The tag of the operand numbered `i`, among operands that share `period` tags.
constexpr Tags tag_of(std::uint64_t i, std::uint32_t period) { return Tags{1} << i % period; }

/// Tests the numbers below `count` whose remainder by `period` is among the tags, while they pass.
bool all_tagged(Tags tags, std::uint32_t period, std::size_t count, auto&& test) {
  for (; tags != 0; tags &= tags - 1) {
    for (std::uint32_t i = std::countr_zero(tags); i < count; i += period) {
      if (!test(i)) return false;
    }
  }
  return true;
}

/// Decides which propagator runs next: it wakes subscribers, queues them by cost, and keeps
/// entailed ones asleep until backtracking.
class Scheduler {
 public:
  /// The new propagator waits for `start`.
  void add(Cost cost) { states_.push_back({cost, false, Activity::waiting, 0}); }
  /// Marks a propagator that sees one variable through two views.
  void mark_sharing(PropagatorId id) { state(id).shares_variable = true; }
  bool shares_variable(PropagatorId id) const { return states_[index_of(id)].shares_variable; }
  void set_size(PropagatorId id, std::size_t variable_count) {
    const Cost cost = state(id).cost;
    state(id).log_weight =
        cost < Cost::linear ? 0 : std::bit_width(variable_count) + (cost == Cost::heavy ? 2 : 0);
  }
  /// The work of a run that goes with the propagator's size.
  std::uint64_t weight(PropagatorId id) const {
    return (std::uint64_t{1} << states_[index_of(id)].log_weight) - 1;
  }
  bool is_asleep(PropagatorId id) const {
    return states_[index_of(id)].activity == Activity::asleep;
  }

  std::size_t awake_subscribers(const Variable& x) const;

  /// Takes the array that `Variable::subscribers` indexes, and queues the waiting propagators.
  /// `tags` go with it, and may be empty if none waits for Event::tagged.
  void start(std::vector<PropagatorId> subscribers, std::vector<Tags> tags);

  /// Wakes those who wait for one of the events `first` to `last` of `x`.
  [[gnu::always_inline]] void wake(const Variable& x, Event first, Event last) {
    const PropagatorId* id = subscribers_.data() + x.subscribers[static_cast<std::size_t>(first)];
    const PropagatorId* end =
        subscribers_.data() + x.subscribers[static_cast<std::size_t>(last) + 1];
    for (; id != end; ++id) {
      if (state(*id).activity == Activity::idle) enqueue(*id);
    }
  }

  /// Tells those who wait for Event::tagged of `x`.
  void wake_tagged(const Variable& x);

  struct Inbox {
    Tags changed = all_tags;
    Tags heeded = all_tags;  ///< Trailed. Other changes do not wake the propagator.
  };
  /// Null before the propagator's first `start`.
  Inbox* inbox(PropagatorId id) {
    return index_of(id) < inboxes_.size() ? inboxes_.data() + index_of(id) : nullptr;
  }

  /// The propagator stays deaf to events until `release`, `enqueue` or `put_to_sleep`.
  std::optional<PropagatorId> pop() {
    for (Queue& queue : queues_) {
      if (queue.head != queue.tail) return queue.ring[queue.head++ & queue.mask];
    }
    return std::nullopt;
  }
  void release(PropagatorId id) { state(id).activity = Activity::idle; }
  void enqueue(PropagatorId id) {
    state(id).activity = Activity::waiting;
    Queue& queue = queues_[static_cast<std::size_t>(state(id).cost)];
    assert(queue.tail - queue.head <= queue.mask);
    queue.ring[queue.tail++ & queue.mask] = id;
  }
  void put_to_sleep(PropagatorId id) {
    state(id).activity = Activity::asleep;
    sleepers_.push(id);
  }

  void push_level() { marks_.push_back(sleepers_.size()); }
  /// Also empties the queues.
  void backtrack_to(std::uint32_t level);

 private:
  enum class Activity : std::uint8_t { idle, waiting, asleep };
  struct alignas(4) State {
    Cost cost;
    bool shares_variable;
    Activity activity;
    std::uint8_t log_weight;
  };
  /// Never overflows, as it has room for every propagator of its cost.
  struct Queue {
    std::vector<PropagatorId> ring;
    std::uint32_t mask = 0;
    std::uint32_t head = 0;
    std::uint32_t tail = 0;
  };

  State& state(PropagatorId id) { return states_[index_of(id)]; }

  std::vector<PropagatorId> subscribers_;
  std::vector<Tags> tags_;
  std::vector<Inbox> inboxes_;
  std::vector<State> states_;
  std::array<Queue, 4> queues_;
  Stack<PropagatorId> sleepers_;
  std::vector<std::size_t> marks_;
};

}  // namespace facet
