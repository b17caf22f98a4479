#include "solver/propagator/set/distinct.hpp"
#include "solver/model/kinds/set.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/propagator/harness/set_kind.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

TEST_CASE("distinct sets", "[set]") {
  for (const auto& shape :
       {std::pair{2, set()}, {4, word_set(1)}, {4, set({-1, 1})}, {2, wide_set()}}) {
    const std::size_t n = shape.first;
    verify({.name = "distinct sets " + std::to_string(n) + shape.second.name,
            .arguments = repeated(n, shape.second),
            .post =
                [n](Poster p, const Arguments& x) {
                  std::vector<SetVar> sets;
                  for (std::size_t i = 0; i < n; ++i) sets.push_back(x.set(i));
                  post_distinct_sets(p, sets);
                },
            .holds = [](Values v) { return model::DistinctSets::holds(as_sets(v)); },
            .is_reifiable = false});
  }
}

}  // namespace

}  // namespace facet::harness
