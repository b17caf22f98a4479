#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "solver/propagator/scheduling/task.hpp"
#include "tests/propagator/harness/case.hpp"

namespace facet::harness {

/// The tasks of one assignment.
struct Placed {
  std::vector<Value> presences, starts, durations, heights;
};

/// How the arguments of a case make tasks: four each, for the start, the duration, the height and
/// the presence.
struct Schedule {
  struct Kinds {
    Kind start;
    Kind duration;
    Kind height = one();
    Kind presence = one();
  };

  /// One of some numbers, as a fixed variable.
  static Kind given(const std::vector<Value>& choices) {
    return {"", [=](Random& random) { return integer_of({random.pick(choices)}); }};
  }
  static Kind one() { return given({1}); }
  /// `length` consecutive numbers from `low` to `high`, at most.
  static Kind short_run(Value low, Value high, std::size_t length) {
    return {"integer", [=](Random& random) {
              std::vector<Value> values{low + static_cast<Value>(random.below(high - low + 1))};
              while (values.size() < length && values.back() < high && !random.one_in(6)) {
                values.push_back(values.back() + 1);
              }
              return integer_of(values);
            }};
  }

  std::vector<Kind> arguments(const std::vector<Kind>& rest = {}) const {
    std::vector<Kind> all;
    for (const Kinds& task : kinds) {
      all.insert(all.end(), {task.start, task.duration, task.height, task.presence});
    }
    all.insert(all.end(), rest.begin(), rest.end());
    return all;
  }
  std::vector<AnyTask> tasks(const Arguments& x) const {
    std::vector<AnyTask> all;
    for (std::size_t i = 0; i < 4 * kinds.size(); i += 4) {
      all.push_back({offset(x[i], start_offset(i)), offset(x[i + 1], size_offset),
                     offset(x[i + 2], size_offset), x.boolean(i + 3)});
    }
    return all;
  }
  Placed placed(Values v) const {
    Placed all;
    for (auto* column : {&all.presences, &all.starts, &all.durations, &all.heights})
      column->reserve(kinds.size());
    for (std::size_t i = 0; i < 4 * kinds.size(); i += 4) {
      all.starts.push_back(v[i] + start_offset(i));
      all.durations.push_back(v[i + 1] + size_offset);
      all.heights.push_back(v[i + 2] + size_offset);
      all.presences.push_back(v[i + 3]);
    }
    return all;
  }

  static Value start_offset(std::size_t argument) { return static_cast<Value>(argument % 3) - 1; }

  std::string name;
  std::vector<Kinds> kinds;
  Value size_offset = 0;
};

/// Schedules for each instance of the propagators, with the given kinds of height.
inline std::vector<Schedule> schedules(const Kind& fixed_height, const Kind& open_height) {
  using Kinds = Schedule::Kinds;
  const Kind length = Schedule::given({0, 1, 2, 2, 3, 4});
  const Kind early = Schedule::short_run(0, 4, 3);
  const Kinds rigid{integer({0, 6}), length, fixed_height};
  const Kinds tight{Schedule::short_run(0, 9, 5), length, fixed_height};
  const Kinds elastic{early, Schedule::short_run(-1, 4, 3), open_height};
  const Kinds optional{early, length, fixed_height, boolean()};
  const Kinds open{early, Schedule::short_run(0, 3, 2), open_height, boolean()};
  const Kinds far{extreme(), length, fixed_height};
  const Kinds huge{extreme(), near({1, largest_value / 2, largest_value}), fixed_height};
  const Kinds slow{wide(1000), Schedule::given({1, 999, 2000}), fixed_height};
  return {{"no task", {}},
          {"one task", {open}},
          {"two open tasks", {open, open}},
          {"three rigid tasks", {rigid, rigid, rigid}},
          {"five rigid tasks", {tight, tight, tight, tight, tight}},
          {"elastic tasks", {elastic, elastic, rigid}},
          {"shifted sizes", {elastic, elastic, tight}, 1},
          {"optional tasks", {optional, optional, optional, tight}},
          {"mixed tasks", {open, tight, tight, tight}},
          {"far tasks", {far, far, far}},
          {"huge tasks", {huge, huge}},
          {"wide tasks", {slow, slow}},
          {"unbounded tasks", {{unbounded(), length, fixed_height}, elastic}}};
}

}  // namespace facet::harness
