// Compares the constraints on one sum: x + y ≤ 4 makes x + y ≤ 7 redundant, and with x + y ≥ 4 it
// is an equation. Of a ↔ x < y and b ↔ y ≤ x, one is enough, as a is ¬b.

#include <map>

#include "solver/presolve/claims.hpp"
#include "solver/presolve/rules.hpp"

namespace facet::presolve {
namespace {

void settle_by_tightest(Workspace& work, std::span<const Summand> sum,
                        std::span<const Claim> claims) {
  Range range = all_values;
  const Claim* floor = nullptr;
  const Claim* ceiling = nullptr;
  for (const Claim& claim : claims) {
    if (!is_plain(work.model.constraints[claim.constraint])) continue;
    const Range narrower = overlap(range, claim.allowed());
    if (narrower.min > range.min || claim.relation == Relation::equal) floor = &claim;
    if (narrower.max < range.max || claim.relation == Relation::equal) ceiling = &claim;
    range = narrower;
  }
  if (range.empty()) return work.refute();
  if (range.min == range.max && floor != nullptr && floor != ceiling) {
    const Row equation{{sum.begin(), sum.end()}, model::Comparator::equal, range.min};
    work.restate(floor->constraint, as_linear(equation, work.model.pool));
    ceiling = floor;
  }
  for (const Claim& claim : claims) {
    if (&claim == floor || &claim == ceiling) continue;
    if (const std::optional<bool> holds = claim.truth_within(range))
      work.settle(claim.constraint, *holds);
  }
}

void merge_reified(Workspace& work, std::span<const Claim> claims) {
  std::map<std::pair<Relation, Value>, model::Literal> names;
  for (const Claim& claim : claims) {
    const model::Constraint& constraint = work.model.constraints[claim.constraint];
    if (!is_reified(constraint) || work.is_dropped(claim.constraint)) continue;
    const bool flips = claim.relation == Relation::at_most || claim.relation == Relation::not_equal;
    const Claim normal = flips ? !claim : claim;
    const model::Literal b = flips ? !constraint.literal : constraint.literal;
    const auto [name, is_new] = names.emplace(std::pair(normal.relation, normal.value), b);
    if (is_new) continue;
    work.add_equivalence(b, name->second);
    work.drop(claim.constraint);
  }
}

}  // namespace

void merge_parallel_rows(Workspace& work) {
  for_each_shared_sum(work, [&](auto sum, auto claims) {
    settle_by_tightest(work, sum, claims);
    merge_reified(work, claims);
  });
}

}  // namespace facet::presolve
