// The neighbourhoods of a schedule. They free some tasks, and keep the order of the rest rather
// than their times, so that a gain in one place can shift all that follows. Source: Godard, Laborie
// and Nuijten, "Randomized Large Neighborhood Search for Cumulative Scheduling".

#include <algorithm>
#include <unordered_set>

#include "solver/search/lns/neighbourhood.hpp"

namespace facet {
namespace {

/// One start for each variable that tasks start by.
std::vector<model::Term> distinct_starts(const Shape& shape) {
  std::vector<model::Term> starts;
  std::unordered_set<VariableIndex> seen;
  for (const std::vector<Shape::Task>& tasks : shape.resources) {
    for (const Shape::Task& task : tasks) {
      if (!is_constant(task.start) && seen.insert(task.start.variable).second)
        starts.push_back(task.start);
    }
  }
  return starts;
}

class FreeTasks final : public Neighbourhood {
 public:
  FreeTasks(const Shape& shape, const Parameters& parameters, bool is_window)
      : shape_(shape),
        parameters_(parameters),
        starts_(distinct_starts(shape)),
        is_window_(is_window) {}

  std::string_view name() const override {
    return is_window_ ? "a time window" : "a random set of tasks";
  }

  Restriction restrict(const model::Assignment& base, double size, Random& random) override {
    random.shuffle(starts_);
    if (is_window_) std::ranges::stable_sort(starts_, {}, [&](model::Term x) { return base[x]; });
    const Value total = std::ssize(starts_);
    const Value count = std::min(total, static_cast<Value>(size * static_cast<double>(total)) + 1);
    // Windows may overhang, or the first and last tasks would seldom be free.
    const Value first = std::clamp<Value>(random.below(total) - count / 2, 0, total - count);
    std::unordered_set<VariableIndex> free;
    for (const model::Term x : std::span(starts_).subspan(first, count)) free.insert(x.variable);
    return keep_order(base, free);
  }

 private:
  using Task = Shape::Task;

  Restriction keep_order(const model::Assignment& base,
                         const std::unordered_set<VariableIndex>& free) const {
    Restriction restriction;
    for (const std::vector<Task>& tasks : shape_.resources) {
      std::vector<const Task*> ordered;
      for (const Task& task : tasks) {
        if (free.contains(task.start.variable)) continue;
        restriction.keep(task.presence);
        restriction.keep(task.duration);
        restriction.keep(task.height);
        if (base[task.presence] == 1 && base[task.duration] > 0 && base[task.height] > 0)
          ordered.push_back(&task);
      }
      add_orders(base, std::move(ordered), restriction.orders);
    }
    std::ranges::stable_sort(restriction.orders, {},
                             [&](const Restriction::Order& order) { return base[order.before]; });
    return restriction;
  }

  /// From each task to the next few that follow it with no other in between.
  void add_orders(const model::Assignment& base, std::vector<const Task*> tasks,
                  std::vector<Restriction::Order>& orders) const {
    const auto start_of = [&](const Task* task) { return Wide{base[task->start]}; };
    const auto end_of = [&](const Task* task) { return start_of(task) + base[task->duration]; };
    std::ranges::stable_sort(tasks, {}, start_of);
    for (const Task* task : tasks) {
      const auto first = std::ranges::lower_bound(tasks, end_of(task), {}, start_of);
      const auto last = first + std::min<std::ptrdiff_t>(parameters_.whole("lns.successors"),
                                                         tasks.end() - first);
      for (auto next = first; next != last; ++next) {
        const auto is_between = [&](const Task* other) { return end_of(other) <= start_of(*next); };
        if (std::any_of(first, next, is_between)) break;
        orders.push_back({task->start, (*next)->start, base[task->duration]});
      }
    }
  }

  const Shape& shape_;
  const Parameters& parameters_;
  std::vector<model::Term> starts_;
  bool is_window_;
};

}  // namespace

void add_schedule_neighbourhoods(const Shape& shape, const Parameters& parameters,
                                 Neighbourhoods& all) {
  if (distinct_starts(shape).size() < 2) return;
  for (const bool is_window : {true, false})
    all.push_back(std::make_unique<FreeTasks>(shape, parameters, is_window));
}

}  // namespace facet
