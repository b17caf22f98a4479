#include "solver/propagator/size_scale.hpp"

#include <algorithm>
#include <vector>

#include "solver/propagator/counting/loads.hpp"
#include "solver/propagator/scheduling/cumulative.hpp"
#include "tests/support/catch.hpp"

namespace facet {
namespace {

/// The greatest scaled total of any sizes that fit together.
Value heaviest_packing(const SizeScale& scale) {
  std::vector<Value> best{scale(0)};
  for (Value room = 1; room <= scale.capacity; ++room) {
    Value most = 0;
    for (Value size = 1; size <= room; ++size)
      most = std::max(most, scale(size) + best[room - size]);
    best.push_back(most);
  }
  return best.back();
}

TEST_CASE("sizes that fit together still do when scaled") {
  for (const auto kind : {SizeScale::Kind::threshold, SizeScale::Kind::units}) {
    for (Value capacity = 3; capacity <= 40; ++capacity) {
      for (Value unit = 2; unit <= (capacity + 1) / 2; ++unit) {
        const SizeScale scale{kind, capacity, unit};
        CAPTURE(kind, capacity, unit);
        REQUIRE(scale(0) == 0);
        REQUIRE(heaviest_packing(scale) == scale(capacity));
        for (Value size = 1; size <= capacity + 1; ++size) {
          REQUIRE(scale(size - 1) <= scale(size));
          REQUIRE(scale(size) <= std::max(size + 2, 2 * size));
        }
      }
    }
  }
}

TEST_CASE("sizes that waste no room are not scaled") {
  const Parameters parameters;
  CHECK_FALSE(tightest_scale(std::vector<Demand>{{5}, {5}, {3}, {7}}, 10, parameters));
  CHECK_FALSE(tightest_scale(std::vector<Demand>{{6, 0}}, 10, parameters));
  CHECK_FALSE(tightest_scale(std::vector<Demand>{{1}, {4}}, 0, parameters));
  CHECK(tightest_scale(std::vector<Demand>{{largest_value / 2 + 1}}, largest_value, parameters));
}

std::vector<ShiftedVar> new_variables(Store& store, std::size_t count, Range bounds) {
  std::vector<ShiftedVar> xs;
  while (xs.size() < count) xs.emplace_back(IntVar(store.new_variable(bounds)), 0);
  return xs;
}

// No more than two items of size 4 fit in 11, though their total would allow it.

Outcome packing_into_three_bins(std::size_t items) {
  Store store;
  post_bin_packing(Poster(store), new_variables(store, 3, {0, 11}), 1,
                   new_variables(store, items, {1, 3}), std::vector<Value>(items, 4));
  return store.propagate();
}

Outcome scheduling_in_three_steps(std::size_t tasks) {
  Store store;
  post_cumulative(Poster(store),
                  make_tasks(store, new_variables(store, tasks, {1, 3}),
                             std::vector(tasks, constant_view(store, 1)),
                             std::vector(tasks, constant_view(store, 4))),
                  constant_view(store, 11));
  return store.propagate();
}

TEST_CASE("wasted room counts against a packing and a schedule") {
  CHECK(packing_into_three_bins(6) == Outcome::fixpoint);
  CHECK(packing_into_three_bins(7) == Outcome::failed);
  CHECK(scheduling_in_three_steps(6) == Outcome::fixpoint);
  CHECK(scheduling_in_three_steps(7) == Outcome::failed);
}

}  // namespace
}  // namespace facet
