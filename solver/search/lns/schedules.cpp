// The neighbourhoods of a schedule. They free some tasks, and keep the order of the rest rather
// than their times, so that a gain in one place can shift all that follows. Source: Godard, Laborie
// and Nuijten, "Randomized Large Neighborhood Search for Cumulative Scheduling".

#include <algorithm>
#include <unordered_set>

#include "solver/propagator/scheduling/kept_order.hpp"
#include "solver/search/lns/neighbourhood.hpp"

namespace facet {
namespace {

Value value_in(const Solution& best, ShiftedVar x) {
  return best.value_of(x.operand().variable().id) + x.amount();
}
VariableId id_of(ShiftedVar x) { return x.operand().variable().id; }

/// The starts of all tasks, and the one propagator that keeps their order.
class Schedule {
 public:
  Schedule(Tree& tree, const Structure& structure) : tree_(tree), resources_(structure.resources) {
    std::unordered_set<VariableId> seen;
    for (const std::vector<AnyTask>& tasks : resources_) {
      for (const AnyTask& task : tasks) {
        if (!task.start.fixed() && seen.insert(id_of(task.start)).second)
          starts_.push_back(task.start.operand());
      }
    }
  }

  const std::vector<IntVar>& starts() const { return starts_; }

  void keep_order(const Solution& best, std::span<const IntVar> free, std::vector<Atom>& kept) {
    std::unordered_set<VariableId> is_free;
    for (const IntVar start : free) is_free.insert(start.variable().id);
    const Atom epoch = open_epoch();
    for (const std::vector<AnyTask>& tasks : resources_) {
      std::vector<const AnyTask*> ordered;
      for (const AnyTask& task : tasks) {
        if (is_free.contains(id_of(task.start))) continue;
        for (const VariableId x :
             {task.presence.operand().variable().id, id_of(task.duration), id_of(task.height)}) {
          keep_value(tree_.store(), x, best, kept);
        }
        if (best.holds(task.presence.atom()) && value_in(best, task.duration) > 0 &&
            value_in(best, task.height) > 0) {
          ordered.push_back(&task);
        }
      }
      add_lags(best, std::move(ordered));
    }
    std::ranges::stable_sort(
        *lags_, {}, [&](const Lag& lag) { return best.value_of(lag.before.variable().id); });
    kept.push_back(epoch);
  }

 private:
  /// Ends the last order, and returns the atom that will switch on the next.
  Atom open_epoch() {
    Store& store = tree_.store();
    if (!epoch_) {
      epoch_.emplace(store.new_variable(Range{0, largest_value}));
      post_kept_order(store, *epoch_, starts_, lags_);
      tree_.take_in_new_constraints();
    }
    lags_->clear();
    if (tree_.outcome() == Outcome::fixpoint)
      tree_.explore(store.decide(epoch_->at_least(epoch_->min() + 1)));
    return epoch_->at_most(epoch_->min());
  }

  /// From each task to the next few that follow it with no other in between.
  void add_lags(const Solution& best, std::vector<const AnyTask*> tasks) {
    const auto start_of = [&](const AnyTask* task) { return Wide{value_in(best, task->start)}; };
    const auto end_of = [&](const AnyTask* task) {
      return start_of(task) + value_in(best, task->duration);
    };
    std::ranges::stable_sort(tasks, {}, start_of);
    for (const AnyTask* task : tasks) {
      const auto first = std::ranges::lower_bound(tasks, end_of(task), {}, start_of);
      const auto last =
          first + std::min<std::ptrdiff_t>(tree_.store().parameters().whole("lns.successors"),
                                           tasks.end() - first);
      for (auto next = first; next != last; ++next) {
        const auto is_between = [&](const AnyTask* other) {
          return end_of(other) <= start_of(*next);
        };
        if (std::any_of(first, next, is_between)) break;
        const ShiftedVar after = (*next)->start;
        lags_->push_back(
            {task->start.operand(), after.operand(),
             Wide{task->start.amount()} + value_in(best, task->duration) - after.amount()});
      }
    }
  }

  Tree& tree_;
  const std::vector<std::vector<AnyTask>>& resources_;
  std::vector<IntVar> starts_;
  std::optional<IntVar> epoch_;
  std::shared_ptr<std::vector<Lag>> lags_ = std::make_shared<std::vector<Lag>>();
};

class FreeTasks final : public Neighbourhood {
 public:
  FreeTasks(std::shared_ptr<Schedule> schedule, bool is_window)
      : schedule_(std::move(schedule)), is_window_(is_window) {}

  std::string_view name() const override {
    return is_window_ ? "a time window" : "a random set of tasks";
  }
  void keep(const Solution& best, double size, Random& random, std::vector<Atom>& kept) override {
    std::vector<IntVar> starts = schedule_->starts();
    const Value total = std::ssize(starts);
    for (Value i = 1; i < total; ++i) std::swap(starts[i], starts[random.below(i + 1)]);
    if (is_window_) {
      std::ranges::stable_sort(starts, {},
                               [&](IntVar x) { return best.value_of(x.variable().id); });
    }
    const Value count = std::min(total, static_cast<Value>(size * static_cast<double>(total)) + 1);
    // Windows may overhang, or the first and last tasks would seldom be free.
    const Value first = std::clamp<Value>(random.below(total) - count / 2, 0, total - count);
    schedule_->keep_order(best, std::span(starts).subspan(first, count), kept);
  }

 private:
  std::shared_ptr<Schedule> schedule_;
  bool is_window_;
};

}  // namespace

void add_schedule_neighbourhoods(Tree& tree, const Structure& structure, Neighbourhoods& all) {
  const auto schedule = std::make_shared<Schedule>(tree, structure);
  if (schedule->starts().size() < 2) return;
  for (const bool is_window : {true, false})
    all.push_back(std::make_unique<FreeTasks>(schedule, is_window));
}

}  // namespace facet
