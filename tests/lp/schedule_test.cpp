#include "solver/lp/schedule.hpp"
#include "solver/lp/trials.hpp"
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

/// The work allowed in the tenth spell, over that of the search before it.
double tenth_spell(double closure, double narrowing) {
  const Parameters parameters;
  Trials trials(parameters);
  Trials::Moment now{1000, 0, 1e9};
  double share = 0;
  for (int spell = 0; spell < 10; ++spell) {
    now.search_work *= 2;
    trials.consider(now, closure);
    const std::uint64_t length = trials.work_left(now.own_work);
    share = static_cast<double>(length) / static_cast<double>(now.search_work);
    now.own_work += length;
    now.gap *= 1 - narrowing;
    trials.end_if_spent(now, true);
  }
  return share;
}

}  // namespace

TEST_CASE("a relaxation that prunes nothing gets next to no effort") {
  CHECK(share_of_calls(false) < 0.03);
  CHECK(share_of_calls(true) > 0.3);
}

TEST_CASE("spells need a strong bound, and are long only while they narrow the gap") {
  CHECK(tenth_spell(0.1, 0.5) == 0);
  CHECK(tenth_spell(0.95, 0) < 0.13);
  CHECK(tenth_spell(0.95, 0.5) > 1);
}

}  // namespace facet::lp
