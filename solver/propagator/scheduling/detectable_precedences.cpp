#include <algorithm>
#include <utility>

#include "solver/propagator/scheduling/disjunctive.hpp"
#include "solver/propagator/scheduling/machine.hpp"

namespace facet {
namespace {

/// For disjunctive: a task follows all those that must start before it can end. O(n log n).
/// Source: Vilím, "O(n log n) Filtering Algorithms for Unary Resource Constraint".
template <class T, class Direction>
class DetectablePrecedences {
 public:
  using Number = typename T::Number;

  explicit DetectablePrecedences(Machine<T, Direction> machine)
      : machine_(std::move(machine)),
        by_earliest_end_(machine_.size()),
        by_latest_start_(machine_.size()),
        predecessors_(machine_.size()) {}

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const { machine_.subscribe(subscriptions); }

  Status propagate(Context& context) {
    machine_.read();
    by_earliest_end_.sort_by([&](std::size_t i) { return machine_.window(i).earliest_end(); });
    by_latest_start_.sort_by([&](std::size_t i) { return machine_.window(i).latest_start; });
    predecessors_.clear();
    auto next = by_latest_start_.begin();
    for (const auto& entry : by_earliest_end_) {
      const std::size_t i = entry.task;
      const Window<Number>& window = machine_.window(i);
      if (!window.is_possible) continue;
      for (; next != by_latest_start_.end() && next->time < entry.time; ++next) {
        if (!machine_.window(next->task).is_certain) continue;
        predecessors_.set(machine_.rank_of(next->task), machine_.alone(next->task));
      }
      const Number bound = window.has_compulsory_part()
                               ? predecessors_.total_without(machine_.rank_of(i)).end
                               : predecessors_.total().end;
      const auto because = [&](Reason& why, Number time) { explain_delay(why, i, time); };
      if (!machine_.delay(context, i, bound, because)) return Status::failed;
    }
    return Status::unfinished;
  }

  void split(const Point& point, Inequalities& cases) const { machine_.split(point, cases); }

 private:
  void explain_delay(Reason& why, std::size_t i, Number time) const {
    const Window<Number>& window = machine_.window(i);
    const auto precedes = [&](std::size_t j) {
      const Window<Number>& other = machine_.window(j);
      return j != i && other.is_certain && other.latest_start < window.earliest_end();
    };
    const auto block = machine_.block_until(time, precedes);
    Number last_start = -never<Number>;
    machine_.for_each(block, precedes, [&](std::size_t j) {
      last_start = std::max(last_start, machine_.window(j).latest_start);
    });
    why.add(machine_.start_of(i).at_least(last_start + 1 - window.length));
    machine_.for_each(block, precedes, [&](std::size_t j) {
      machine_.explain_start(why, j, time - block.length, last_start);
    });
  }

  Machine<T, Direction> machine_;
  TaskOrder<Number> by_earliest_end_;
  TaskOrder<Number> by_latest_start_;
  ThetaTree<Sequence<Number>> predecessors_;
};

}  // namespace

void post_detectable_precedences(Store& store, const std::vector<AnyTask>& tasks,
                                 ZeroSize zero_size) {
  for_both_directions(tasks, zero_size,
                      [&](auto machine) { store.post(DetectablePrecedences(std::move(machine))); });
}

}  // namespace facet
