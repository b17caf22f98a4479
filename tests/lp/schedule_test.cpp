#include "solver/lp/schedule.hpp"
#include "tests/support/catch.hpp"

namespace facet::lp {
namespace {

/// The part of all work that goes on the relaxation, where each node and each call costs 100.
double share_of_calls(bool prunes) {
  const Parameters parameters;
  Schedule schedule(parameters, 100);
  constexpr int node_count = 100'000;
  int calls = 0;
  for (int node = 0; node < node_count; ++node) {
    if (!schedule.is_due(1, 100 * std::uint64_t(node))) continue;
    ++calls % 2 == 0 && prunes ? schedule.record_pruning(100, 1) : schedule.record_no_pruning(100);
  }
  return static_cast<double>(calls) / (calls + node_count);
}

}  // namespace

TEST_CASE("a relaxation that prunes nothing gets next to no effort") {
  CHECK(share_of_calls(false) < 0.03);
  CHECK(share_of_calls(true) > 0.3);
}

}  // namespace facet::lp
