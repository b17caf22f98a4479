#include <algorithm>
#include <array>
#include <map>
#include <vector>

#include "solver/local/measure.hpp"
#include "solver/model/kinds/scheduling.hpp"

namespace facet::local {
namespace {

/// The operands of each task, which a constraint lists field by field.
template <std::size_t FieldCount>
class Tasks {
 public:
  using Task = std::array<Value, FieldCount>;

  /// The first field is the presences, which may be left out.
  Tasks(std::size_t count, bool has_presences)
      : tasks_(count, Task{1}), first_field_(has_presences ? 0 : 1) {}

  bool has(Place place) const { return place < (FieldCount - first_field_) * tasks_.size(); }
  std::size_t task_at(Place place) const { return place % tasks_.size(); }
  void set(Place place, Value value) {
    tasks_[task_at(place)][first_field_ + place / tasks_.size()] = value;
  }
  void read(const model::Constraint& constraint, const model::Assignment& values) {
    for_each_operand(constraint, [&](Place place, const auto& operand) {
      if (has(place)) set(place, values[operand]);
    });
  }
  const Task& operator[](std::size_t task) const { return tasks_[task]; }
  std::size_t size() const { return tasks_.size(); }

 private:
  std::vector<Task> tasks_;
  std::size_t first_field_;
};

/// For each pair of boxes, the shortest shift that parts them. O(n). A task is a box on one axis.
template <std::size_t Axes>
class Overlaps final : public Measure {
 public:
  Overlaps(const model::Constraint& constraint, std::array<model::Terms, Axes> starts,
           model::Literals presences, ZeroSize zero_size, Setting& setting)
      : Measure(setting),
        starts_(starts),
        presences_(presences),
        zero_size_(zero_size),
        boxes_(starts[0].size(), !presences.empty()),
        clashes_(boxes_.size()) {
    boxes_.read(constraint, setting.values);
    for (std::size_t i = 0; i < boxes_.size(); ++i) count(i, i, 1);
  }

  void update(Place place, Value /*before*/, Value after) override {
    count(boxes_.task_at(place), boxes_.size(), -1);
    boxes_.set(place, after);
    count(boxes_.task_at(place), boxes_.size(), 1);
  }
  double violation() override { return static_cast<double>(total_); }
  /// Puts a box that clashes next to another, or leaves it out.
  Repair repair() override {
    const std::size_t i = any_box([&](std::size_t k) { return clashes_[k] > 0; });
    if (i == boxes_.size()) return {};
    if (!presences_.empty() && setting_.random.below(4) == 0) return making_true(!presences_[i]);
    const bool stays_near = setting_.random.below(3) > 0;
    const std::size_t j =
        any_box([&](std::size_t k) { return k != i && (!stays_near || depth(i, k) > 0); });
    if (j == boxes_.size()) return {};
    const auto axis = static_cast<std::size_t>(setting_.random.below(Axes));
    return setting_to(starts_[axis][i], setting_.random.coin()
                                            ? Wide{start(j, axis)} + size(j, axis)
                                            : Wide{start(j, axis)} - size(i, axis));
  }

 private:
  Value start(std::size_t box, std::size_t axis) const { return boxes_[box][1 + axis]; }
  Value size(std::size_t box, std::size_t axis) const { return boxes_[box][1 + Axes + axis]; }

  Value depth(std::size_t i, std::size_t j) const {
    if (boxes_[i][0] == 0 || boxes_[j][0] == 0) return 0;
    Value least = largest_value;
    for (std::size_t axis = 0; axis < Axes; ++axis) {
      if (zero_size_ == ZeroSize::free && (size(i, axis) == 0 || size(j, axis) == 0)) return 0;
      const Wide gap = Wide{start(j, axis)} - start(i, axis);
      least = std::min(least, saturate(std::min(size(i, axis) - gap, size(j, axis) + gap)));
      if (least <= 0) return 0;
    }
    return least;
  }

  /// Adds or takes away the clashes of a box with those before `end`.
  void count(std::size_t i, std::size_t end, Value sign) {
    setting_.work += 2 * end;
    if (Axes == 1 && size(i, 0) < 0) total_ += sign;
    for (std::size_t j = 0; j < end; ++j) {
      const Value overlap = j == i ? 0 : depth(i, j);
      if (overlap == 0) continue;
      total_ += Wide{sign} * overlap;
      clashes_[i] += sign;
      clashes_[j] += sign;
    }
  }

  std::size_t any_box(auto&& is_wanted) {
    return setting_.find_from_anywhere(boxes_.size(), is_wanted).value_or(boxes_.size());
  }

  std::array<model::Terms, Axes> starts_;
  model::Literals presences_;
  ZeroSize zero_size_;
  Tasks<1 + 2 * Axes> boxes_;
  std::vector<Value> clashes_;
  Wide total_ = 0;
};

/// The area above the capacity. A change costs the steps of the profile that the task spans.
class Overload final : public Measure {
 public:
  Overload(const model::Constraint& constraint, Setting& setting)
      : Measure(setting),
        kind_(*constraint.as<model::Cumulative>()),
        tasks_(kind_.starts.size(), !kind_.presences.empty()),
        capacity_(value_of(kind_.capacity)) {
    tasks_.read(constraint, setting.values);
    for (std::size_t i = 0; i < tasks_.size(); ++i) place_task(i, 1);
  }

  void update(Place place, Value /*before*/, Value after) override {
    if (tasks_.has(place)) {
      place_task(tasks_.task_at(place), -1);
      tasks_.set(place, after);
      return place_task(tasks_.task_at(place), 1);
    }
    capacity_ = after;
    area_ = 0;
    setting_.work += 2 * steps_.size();
    for (std::size_t k = 0; k + 1 < steps_.size(); ++k) area_ += area_at(k);
  }
  double violation() override {
    return static_cast<double>(area_ + negative_count_ +
                               (tasks_.size() > 0 && capacity_ < 0 ? 1 : 0));
  }
  /// Takes a task from an overloaded step, and puts it where another step begins or ends.
  Repair repair() override {
    if (area_ == 0) return {};
    auto k = static_cast<std::size_t>(setting_.random.below(std::ssize(steps_) - 1));
    for (; area_at(k) == 0; ++setting_.work) k = (k + 1) % (steps_.size() - 1);
    if (!is_constant(kind_.capacity) && setting_.random.below(4) == 0)
      return setting_to(kind_.capacity, steps_[k].load);
    auto i = static_cast<std::size_t>(setting_.random.below(std::ssize(kind_.starts)));
    for (; !runs_at(i, steps_[k].start); ++setting_.work) i = (i + 1) % tasks_.size();
    if (!kind_.presences.empty() && setting_.random.below(4) == 0)
      return making_true(!kind_.presences[i]);
    if (!is_constant(kind_.heights[i]) && setting_.random.below(4) == 0)
      return setting_to(kind_.heights[i], 0);
    const Value near =
        setting_.random.coin() ? steps_[k + 1].start : steps_[k].start - tasks_[i][2];
    return setting_to(kind_.starts[i], setting_.random.coin() ? near : setting_.pick(steps_).start);
  }

 private:
  /// It lasts until the next. The last has no load.
  struct Step {
    Value start;
    Wide load;
  };

  bool runs_at(std::size_t task, Value time) const {
    const auto [presence, start, duration, height] = tasks_[task];
    return presence == 1 && height > 0 && start <= time && time < start + duration;
  }
  /// Capped, so that no sum of areas overflows.
  Wide area_at(std::size_t k) const {
    const Wide excess = steps_[k].load - std::max<Value>(capacity_, 0);
    if (excess <= 0) return 0;
    return std::min<Wide>(excess, Value{1} << 40) * (Wide{steps_[k + 1].start} - steps_[k].start);
  }
  std::size_t split_at(Value time) {
    auto at = std::ranges::lower_bound(steps_, time, {}, &Step::start);
    if (at == steps_.end() || at->start != time)
      at = steps_.insert(at, {time, at == steps_.begin() ? 0 : at[-1].load});
    return at - steps_.begin();
  }
  void join_at(std::size_t k) {
    if (steps_[k].load == (k == 0 ? 0 : steps_[k - 1].load))
      steps_.erase(steps_.begin() + Value(k));
  }
  void place_task(std::size_t task, Value sign) {
    const auto [presence, start, duration, height] = tasks_[task];
    if (duration < 0 || height < 0) negative_count_ += sign;
    if (presence == 0 || duration <= 0 || height <= 0) return;
    const std::size_t first = split_at(start);
    const std::size_t end = split_at(start + duration);
    for (std::size_t k = first; k < end; ++k) {
      area_ -= area_at(k);
      steps_[k].load += Wide{sign} * height;
      area_ += area_at(k);
    }
    setting_.work += 30 + 4 * (end - first) + steps_.size() / 2;
    join_at(end);
    join_at(first);
  }

  const model::Cumulative& kind_;
  Tasks<4> tasks_;
  Value capacity_;
  std::vector<Step> steps_;
  Wide area_ = 0;
  Value negative_count_ = 0;
};

}  // namespace

MeasurePointer scheduling_measure(const model::Constraint& constraint, Setting& setting) {
  if (const auto* tasks = constraint.as<model::Disjunctive>()) {
    return std::make_unique<Overlaps<1>>(constraint, std::array{tasks->starts}, tasks->presences,
                                         tasks->zero_size, setting);
  }
  if (const auto* boxes = constraint.as<model::Diffn>()) {
    return std::make_unique<Overlaps<2>>(constraint, std::array{boxes->xs, boxes->ys},
                                         model::Literals(), boxes->zero_size, setting);
  }
  return constraint.is<model::Cumulative>() ? std::make_unique<Overload>(constraint, setting)
                                            : nullptr;
}

}  // namespace facet::local
