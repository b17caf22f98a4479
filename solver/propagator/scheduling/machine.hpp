#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "solver/propagator/scheduling/crowd.hpp"
#include "solver/propagator/scheduling/task.hpp"
#include "solver/propagator/scheduling/theta_tree.hpp"

namespace facet {

/// Tasks that run one at a time, seen in one direction: what the rules of disjunctive share.
/// A rank is a place in the order of earliest starts.
template <class T, class Direction>
class Machine {
 public:
  using Number = typename T::Number;

  Machine(std::vector<T> tasks, ZeroSize zero_size)
      : tasks_(std::move(tasks)),
        zero_size_(zero_size),
        windows_(tasks_.size()),
        ranks_(tasks_.size()),
        by_start_(tasks_.size()) {}

  void subscribe(Subscriptions& subscriptions) const {
    for (const T& task : tasks_) task.subscribe(subscriptions);
  }

  /// Takes the windows that all else works on, until the next call.
  void read() {
    by_start_.sort_by([&](std::size_t i) {
      windows_[i] = Direction::see(window_of(tasks_[i], zero_size_));
      return windows_[i].earliest_start;
    });
    for (std::uint32_t rank = 0; rank < size(); ++rank) ranks_[by_start_[rank].task] = rank;
  }

  /// Of two tasks that overlap at the point, one goes first.
  void split(const Point& point, Inequalities& cases) const {
    const std::vector<const T*> crowd = find_crowd(tasks_, zero_size_, point, 1);
    if (crowd.size() > 1) tell_orders(crowd, zero_size_, cases);
  }

  std::size_t size() const { return tasks_.size(); }
  const Window<Number>& window(std::size_t i) const { return windows_[i]; }
  std::size_t rank_of(std::size_t i) const { return ranks_[i]; }
  std::size_t task_at(std::size_t rank) const { return by_start_[rank].task; }
  Sequence<Number> alone(std::size_t i) const {
    return {windows_[i].length, windows_[i].earliest_end()};
  }

  /// Makes a task start at `bound` or later, or else excludes it. `because(why, time)` says why it
  /// would start no earlier than `time`, which is as weak as will do.
  bool delay(Context& context, std::size_t i, Number bound, auto&& because) const {
    const Window<Number>& w = windows_[i];
    if (bound <= w.earliest_start) return true;
    const Number time = std::min(bound, w.latest_start + 1);
    if (w.is_certain) {
      return start_of(i).raise_min(context, time, [&](Reason& why) {
        tasks_[i].explain_size(why, w.length, 1);
        because(why, time);
      });
    }
    return time <= w.latest_start ||
           exclude(context, tasks_[i], w.length, Number{1}, [&](Reason& why) {
             why.add(start_of(i).at_most(w.latest_start));
             because(why, time);
           });
  }

  /// The members from some rank on.
  struct Block {
    std::size_t first_rank;
    Number length = 0;
  };
  Block empty_block() const { return {size()}; }
  Number earliest_start(Block block) const { return by_start_[block.first_rank].time; }

  /// Takes in members, the latest first, until the block is `enough`. Some block must be.
  Block grow(Block block, auto&& is_member, auto&& enough) const {
    while (block.first_rank == size() || !enough(block)) {
      std::size_t i = 0;
      do {
        i = task_at(--block.first_rank);
      } while (!is_member(i));
      block.length += windows_[i].length;
    }
    return block;
  }
  /// The smallest block that cannot end before `time`.
  Block block_until(Number time, auto&& is_member) const {
    return grow(empty_block(), is_member,
                [&](Block block) { return earliest_start(block) + block.length >= time; });
  }
  void for_each(Block block, auto&& is_member, auto&& visit) const {
    for (std::size_t rank = block.first_rank; rank < size(); ++rank) {
      if (is_member(task_at(rank))) visit(task_at(rank));
    }
  }

  auto start_of(std::size_t i) const { return Direction::start_of(tasks_[i], windows_[i].length); }
  /// That a task is certain, and starts within these times.
  void explain_start(Reason& why, std::size_t i, Number earliest, Number latest) const {
    why.add(start_of(i).at_least(earliest));
    why.add(start_of(i).at_most(latest));
    tasks_[i].explain_size(why, windows_[i].length, 1);
  }

 private:
  std::vector<T> tasks_;
  ZeroSize zero_size_;
  std::vector<Window<Number>> windows_;
  std::vector<std::uint32_t> ranks_;
  TaskOrder<Number> by_start_;
};

/// Calls `use` with the machine in each direction, in the cheapest views.
void for_both_directions(const std::vector<AnyTask>& tasks, ZeroSize zero_size, auto&& use) {
  with_cheapest_tasks(tasks, [&]<class T>(const std::vector<T>& viewed) {
    use(Machine<T, Forward>(viewed, zero_size));
    use(Machine<T, Backward>(viewed, zero_size));
  });
}

}  // namespace facet
