#include "solver/propagator/counting/loads.hpp"

#include <algorithm>

#include "solver/model/kinds/counting.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

Case cardinality(std::size_t size, const Kind& kind, const std::vector<Value>& cover, Value shift) {
  return {.name = "cardinality of " + std::to_string(size) + " " + kind.name,
          .arguments = repeated(size, kind, repeated(cover.size(), integer({0, 3}))),
          .post =
              [=](Poster p, const Arguments& x) {
                post_global_cardinality(p, x.shifted(0, size, shift), cover,
                                        x.shifted(size, cover.size(), -shift));
              },
          .holds =
              [=](Values v) {
                return model::GlobalCardinality::holds(shifted(v.first(size), shift), cover,
                                                       shifted(v.subspan(size), -shift));
              },
          .claim = cover.size() == 1 ? Strength::domain : Strength::forward_checking,
          .is_reifiable = false};
}

TEST_CASE("global cardinality") {
  verify(cardinality(0, integer(), {1}, 0));
  verify(cardinality(2, integer(), {}, 0));
  verify(cardinality(4, integer({0, 2}), {1}, 0));
  verify(cardinality(4, integer({0, 2}), {2, 0, 1}, 0));
  verify(cardinality(3, integer({0, 3}), {3, 1}, 1));
  verify(cardinality(3, integer({0, 2}), {1, 2, 1}, 0));
  verify(cardinality(2, extreme(), {largest_value, -largest_value}, 0));
  verify(cardinality(2, unbounded(), {0, 2}, 0));
}

/// The counts are not pruned as far as xs are, so the claim waits until they are fixed.
void verify_flow(std::size_t size, const Kind& kind, const std::vector<Value>& cover, Value shift) {
  Case tested = cardinality(size, kind, cover, shift);
  tested.name += " by flow";
  tested.annotation = Consistency::domain;
  tested.claim = Strength::domain;
  tested.claimed_when = [=](std::span<const Range> box) {
    return std::ranges::all_of(box.subspan(size), [](Range count) { return count.size() == 1; });
  };
  verify(tested);
}

TEST_CASE("domain consistent global cardinality") {
  verify_flow(2, integer(), {}, 0);
  verify_flow(4, integer({0, 3}), {2, 0, 1, 3}, 0);
  verify_flow(5, integer({0, 2}), {0, 1, 2}, 0);
  verify_flow(4, integer({0, 4}), {3, 1, 4}, 1);
  verify_flow(4, integer({0, 3}), {0, 2}, 0);
  verify_flow(3, extreme(), {largest_value, 0}, 0);
  verify_flow(2, unbounded(), {0, 2}, 0);
}

void verify_packing(const std::vector<Value>& weights, std::size_t bins, const Kind& load,
                    Value shift) {
  const std::size_t size = weights.size();
  verify({.name = "packing of " + std::to_string(size) + " into " + std::to_string(bins),
          .arguments =
              repeated(size, integer({0, static_cast<Value>(bins) - 1}), repeated(bins, load)),
          .post =
              [=](Poster p, const Arguments& x) {
                post_bin_packing(p, x.shifted(size, bins, shift), shift, x.shifted(0, size, shift),
                                 weights);
              },
          .holds =
              [=](Values v) {
                return model::BinPacking::holds(shifted(v.subspan(size), shift), 0, v.first(size),
                                                weights);
              },
          .claim = Strength::forward_checking,
          .is_reifiable = false});
}

TEST_CASE("bin packing") {
  verify_packing({}, 2, integer({0, 1}), 0);
  verify_packing({1, 3, 2, 1}, 2, integer({0, 7}), 0);
  verify_packing({2, 0, 1, 3, 2}, 2, integer({0, 6}), 1);
  verify_packing({2, 1, 3}, 3, integer({0, 4}), 0);
  verify_packing({3, 3, 4, 2}, 3, integer({0, 5}), 0);
  verify_packing({largest_value - 1, 1}, 2, near({0, largest_value - 1}), 0);
}

TEST_CASE("bad arguments of loads are refused") {
  Store store;
  const Poster poster(store);
  const std::vector<ShiftedVar> two(2, offset(IntVar(store.new_variable(Range{1, 2})), 0));
  CHECK_THROWS_WITH(post_global_cardinality(poster, two, {1}, two),
                    "the arrays have unequal lengths, 1 and 2");
  CHECK_THROWS_WITH(post_bin_packing(poster, two, 1, two, {1}),
                    "the arrays have unequal lengths, 2 and 1");
  CHECK_THROWS_WITH(post_bin_packing(poster, two, 1, two, {1, -1}), "the weight -1 is negative");
  CHECK_THROWS_WITH(post_bin_packing(poster, two, 1, two, {1, largest_value}),
                    "the weights add up to more than 4611686018427387903");
}

}  // namespace
}  // namespace facet::harness
