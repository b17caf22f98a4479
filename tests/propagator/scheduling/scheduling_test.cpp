#include <algorithm>
#include <array>

#include "solver/model/kinds/scheduling.hpp"
#include "solver/propagator/scheduling/cumulative.hpp"
#include "solver/propagator/scheduling/diffn.hpp"
#include "solver/propagator/scheduling/disjunctive.hpp"
#include "tests/propagator/scheduling/schedule.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

bool is_cumulative(const Placed& tasks, Value capacity) {
  return model::Cumulative::holds(tasks.presences, tasks.starts, tasks.durations, tasks.heights,
                                  capacity);
}

/// The propagators also serve cumulative, where a task of height 0 is as good as absent.
bool is_disjunctive(Placed tasks, ZeroSize zero_size) {
  for (std::size_t i = 0; i < tasks.heights.size(); ++i)
    tasks.presences[i] &= tasks.heights[i] != 0 ? 1 : 0;
  return model::Disjunctive::holds(tasks.presences, tasks.starts, tasks.durations, zero_size);
}

std::string name_of(ZeroSize zero_size) { return zero_size == ZeroSize::free ? "free" : "strict"; }

/// The harness cannot follow the Booleans of many pairs, so most cases post only the propagators.
void post_rules(Poster poster, std::vector<AnyTask> tasks, ShiftedVar capacity) {
  if (tasks.size() < 3) return post_cumulative(poster, tasks, capacity);
  Store& store = poster.store();
  store.require(capacity.raise_min(store, 0, unconditionally));
  tasks = possible_tasks(store, tasks, ZeroSize::free);
  post_time_table(store, tasks, capacity);
  post_energy_rule(store, tasks, capacity);
}

TEST_CASE("cumulative") {
  for (const Schedule& schedule :
       schedules(Schedule::given({0, 1, 1, 2, 2, 3}), Schedule::short_run(0, 3, 3))) {
    for (const Kind& capacity : {Schedule::given({3, 4}), Schedule::short_run(0, 5, 3)}) {
      verify({.name = "cumulative of " + schedule.name + " " + capacity.name,
              .arguments = schedule.arguments({capacity}),
              .post =
                  [=](Poster p, const Arguments& x) {
                    post_rules(p, schedule.tasks(x), offset(x[4 * schedule.kinds.size()], -1));
                  },
              .holds = [=](Values v) { return is_cumulative(schedule.placed(v), v.back() - 1); },
              .is_reifiable = false});
    }
  }
}

TEST_CASE("cumulative with huge heights") {
  const Kind height = near({1, largest_value / 2, largest_value});
  const Schedule::Kinds task{Schedule::short_run(0, 3, 2), Schedule::given({1, 3}), height};
  const Schedule schedule{"", {task, task, task}};
  verify({.name = "cumulative with huge heights",
          .arguments = schedule.arguments({height}),
          .post = [=](Poster p,
                      const Arguments& x) { post_rules(p, schedule.tasks(x), offset(x[12], 0)); },
          .holds = [=](Values v) { return is_cumulative(schedule.placed(v), v.back()); },
          .is_reifiable = false});
}

TEST_CASE("the time-table is bounds consistent for one task among fixed ones") {
  const Kind size = Schedule::given({1, 2, 3});
  const Schedule::Kinds fixed{Schedule::given({0, 1, 2, 4, 5, 7}), size, size};
  const Schedule schedule{"", {fixed, fixed, fixed, {integer({-1, 8}), size, size}}};
  verify({.name = "time-table",
          .arguments = schedule.arguments(),
          .post =
              [=](Poster p, const Arguments& x) {
                post_time_table(p.store(), schedule.tasks(x), constant_view(p.store(), 3));
              },
          .holds = [=](Values v) { return is_cumulative(schedule.placed(v), 3); },
          .claim = Strength::bounds,
          .is_reifiable = false});
}

TEST_CASE("the order of two tasks") {
  // Unnamed, so that it shares no variable with a start, and is never 0.
  const Kind duration{"", Schedule::short_run(1, 4, 2).draw};
  const Schedule::Kinds task{integer({0, 5}), duration};
  const Schedule schedule{"", {task, task}};
  verify(
      {.name = "disjunctive of two tasks",
       .arguments = schedule.arguments(),
       .post = [=](Poster p,
                   const Arguments& x) { post_disjunctive(p, schedule.tasks(x), ZeroSize::free); },
       .holds = [=](Values v) { return is_disjunctive(schedule.placed(v), ZeroSize::free); },
       .auxiliary = [=](Values v) -> Value {
         return schedule.placed(v).starts[0] < schedule.placed(v).starts[1];
       },
       .is_reifiable = false});
}

TEST_CASE("the rules of disjunctive") {
  for (const Schedule& schedule : schedules(Schedule::one(), Schedule::short_run(0, 1, 2))) {
    for (const ZeroSize zero_size : {ZeroSize::free, ZeroSize::strict}) {
      verify({.name = name_of(zero_size) + " disjunctive of " + schedule.name,
              .arguments = schedule.arguments(),
              .post =
                  [=](Poster p, const Arguments& x) {
                    const auto tasks = possible_tasks(p.store(), schedule.tasks(x), zero_size);
                    post_edge_finding(p.store(), tasks, zero_size);
                    post_detectable_precedences(p.store(), tasks, zero_size);
                  },
              .holds = [=](Values v) { return is_disjunctive(schedule.placed(v), zero_size); },
              .is_reifiable = false});
    }
  }
}

/// What is left of the last start, given each task's earliest start, latest start and duration.
Range last_start_after(const std::vector<std::array<Value, 3>>& windows, auto&& post) {
  Store store;
  std::vector<ShiftedVar> starts;
  std::vector<ShiftedVar> durations;
  for (const auto& [earliest, latest, duration] : windows) {
    starts.emplace_back(IntVar(store.new_variable(Range{earliest, latest})), 0);
    durations.push_back(constant_view(store, duration));
  }
  post(store, make_tasks(store, starts, durations));
  if (store.propagate() == Outcome::failed) return {1, 0};
  return {starts.back().min(), starts.back().max()};
}

TEST_CASE("the rules see what no compulsory part shows") {
  const auto precedences = [](Store& store, const auto& tasks) {
    post_detectable_precedences(store, tasks, ZeroSize::free);
  };
  const auto edges = [](Store& store, const auto& tasks) {
    post_edge_finding(store, tasks, ZeroSize::free);
  };
  const auto energy = [](Store& store, const auto& tasks) {
    post_energy_rule(store, tasks, constant_view(store, 1));
  };
  CHECK(last_start_after({{0, 6, 4}, {0, 6, 4}, {3, 20, 4}}, precedences) == Range{8, 20});
  CHECK(last_start_after({{0, 6, 4}, {0, 6, 4}, {-20, 3, 4}}, precedences) == Range{-20, -2});
  CHECK(last_start_after({{0, 6, 4}, {0, 6, 4}, {0, 20, 3}}, edges) == Range{8, 20});
  CHECK(last_start_after({{0, 6, 4}, {0, 6, 4}, {-20, 7, 3}}, edges) == Range{-20, -1});
  CHECK(last_start_after({{0, 6, 4}, {0, 6, 4}, {0, 20, 3}}, energy) == Range{8, 20});
  CHECK(last_start_after({{0, 6, 4}, {0, 6, 4}, {-20, 7, 3}}, energy) == Range{-20, -1});
  CHECK(last_start_after({{0, 6, 4}, {0, 6, 4}, {0, 7, 3}}, edges).empty());
  CHECK(last_start_after({{0, 6, 4}, {0, 6, 4}, {0, 7, 3}}, energy).empty());
}

TEST_CASE("the time-table passes a long obstacle in one step") {
  constexpr Value far = Value{1} << 50;
  CHECK(last_start_after({{0, 0, far}, {0, largest_value, 1}}, [](Store& store, const auto& tasks) {
          post_time_table(store, tasks, constant_view(store, 1));
        }) == Range{far, largest_value});
}

TEST_CASE("the pairs of diffn") {
  const Schedule::Kinds rigid{Schedule::short_run(0, 3, 3), Schedule::given({0, 1, 2, 3, 3})};
  const Schedule::Kinds elastic{Schedule::short_run(0, 2, 2), Schedule::short_run(-1, 3, 3)};
  const Schedule::Kinds far{extreme(), Schedule::given({1, 2})};
  const Schedule::Kinds huge{extreme(), extreme()};
  // The sides along x, and then those along y.
  for (const Schedule& sides : std::vector<Schedule>{{"two rigid", {rigid, rigid, rigid, rigid}},
                                                     {"three rigid", std::vector(6, rigid)},
                                                     {"two elastic", std::vector(4, elastic), 1},
                                                     {"two flat", std::vector(4, elastic)},
                                                     {"far", {far, far, rigid, rigid}},
                                                     {"huge", {huge, huge, rigid, rigid}}}) {
    const std::size_t count = sides.kinds.size() / 2;
    for (const ZeroSize zero_size : {ZeroSize::free, ZeroSize::strict}) {
      verify({.name = name_of(zero_size) + " diffn of " + sides.name,
              .arguments = sides.arguments(),
              .post =
                  [=](Poster p, const Arguments& x) {
                    const std::vector<AnyTask> all = sides.tasks(x);
                    post_rectangle_pairs(p.store(), {all.begin(), all.begin() + count},
                                         {all.begin() + count, all.end()}, zero_size);
                  },
              .holds =
                  [=](Values v) {
                    const Placed all = sides.placed(v);
                    const Values starts = all.starts;
                    const Values lengths = all.durations;
                    return model::Diffn::holds(starts.first(count), starts.last(count),
                                               lengths.first(count), lengths.last(count),
                                               zero_size);
                  },
              .is_reifiable = false});
    }
  }
}

}  // namespace
}  // namespace facet::harness
