#include <algorithm>
#include <utility>

#include "solver/propagator/scheduling/disjunctive.hpp"
#include "solver/propagator/scheduling/machine.hpp"
#include "solver/propagator/throttled.hpp"

namespace facet {
namespace {

/// For disjunctive: the tasks that are due by some deadline must fit before it, and a task that
/// does not fit in with them follows them all. O(n log n).
/// Source: Vilím, "Global Constraints in Scheduling".
template <class T, class Direction>
class EdgeFinding {
 public:
  using Number = typename T::Number;

  explicit EdgeFinding(Machine<T, Direction> machine)
      : machine_(std::move(machine)),
        by_latest_end_(machine_.size()),
        is_due_(machine_.size()),
        tree_(machine_.size()) {}

  static constexpr Cost cost() { return Cost::heavy; }
  void subscribe(Subscriptions& subscriptions) const { machine_.subscribe(subscriptions); }

  Status propagate(Context& context) {
    machine_.read();
    by_latest_end_.sort_by([&](std::size_t i) { return machine_.window(i).latest_end(); });
    tree_.fill(machine_.size(), [&](std::size_t rank) {
      const std::size_t i = machine_.task_at(rank);
      is_due_[i] = machine_.window(i).is_certain;
      return is_due_[i] ? Node{machine_.alone(i), machine_.alone(i)} : candidate(i);
    });
    for (std::size_t place = machine_.size(); place-- > 0;) {
      const auto [deadline, last] = by_latest_end_[place];
      if (!is_due_[last]) continue;
      if (!meet(context, deadline)) return Status::failed;
      is_due_[last] = false;
      tree_.set(machine_.rank_of(last), candidate(last));
    }
    return Status::unfinished;
  }

 private:
  using Node = ExtensibleSequence<Number>;
  using Block = typename Machine<T, Direction>::Block;

  Node candidate(std::size_t i) const {
    return machine_.window(i).is_possible ? Node{{}, machine_.alone(i)} : Node{};
  }
  auto is_due() const {
    return [this](std::size_t i) { return is_due_[i] != 0; };
  }

  bool meet(Context& context, Number deadline) {
    const Number end = tree_.total().plain.end;
    if (!context.check(end <= deadline, [&](Reason& why) { explain_overload(why, deadline); })) {
      return false;
    }
    while (tree_.total().extended.end > deadline) {
      const std::size_t rank = tree_.critical_candidate();
      const std::size_t i = machine_.task_at(rank);
      const auto because = [&](Reason& why, Number time) { explain_delay(why, i, time, deadline); };
      if (!machine_.delay(context, i, end, because)) return false;
      tree_.set(rank, {});
    }
    return true;
  }

  void explain_overload(Reason& why, Number deadline) const {
    const Block block = machine_.block_until(deadline + 1, is_due());
    const Number begin = machine_.earliest_start(block);
    machine_.for_each(block, is_due(), [&](std::size_t j) {
      machine_.explain_start(why, j, begin, begin + block.length - 1 - machine_.window(j).length);
    });
  }

  /// The task follows a block that it does not fit in with, whose tail runs until `time`.
  void explain_delay(Reason& why, std::size_t i, Number time, Number deadline) const {
    const Window<Number>& window = machine_.window(i);
    const auto begin_of = [&](Block block) {
      return std::min(machine_.earliest_start(block), window.earliest_start);
    };
    const auto end_of = [&](Block block) { return begin_of(block) + block.length + window.length; };
    const Block tail = machine_.block_until(time, is_due());
    const Block block =
        machine_.grow(tail, is_due(), [&](Block b) { return end_of(b) > deadline; });
    const Number begin = begin_of(block);
    why.add(machine_.start_of(i).at_least(begin));
    machine_.for_each(block, is_due(), [&](std::size_t j) {
      const bool is_in_tail = machine_.rank_of(j) >= tail.first_rank;
      machine_.explain_start(why, j, is_in_tail ? std::max(begin, time - tail.length) : begin,
                             end_of(block) - 1 - machine_.window(j).length);
    });
  }

  Machine<T, Direction> machine_;
  TaskOrder<Number> by_latest_end_;
  std::vector<std::uint8_t> is_due_;
  ThetaTree<Node> tree_;
};

}  // namespace

void post_edge_finding(Store& store, const std::vector<AnyTask>& tasks, ZeroSize zero_size) {
  for_both_directions(tasks, zero_size, [&](auto machine) {
    store.post(Throttled(EdgeFinding(std::move(machine))));
  });
}

}  // namespace facet
