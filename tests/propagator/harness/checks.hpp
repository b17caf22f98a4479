#pragma once

#include <cstdint>
#include <vector>

#include "tests/propagator/harness/posting.hpp"
#include "tests/propagator/harness/report.hpp"

namespace facet::harness {

/// Runs every check on `seeds` instances of each weighted mode.
Report examine(const Case& tested, std::uint64_t seeds);

// Each check throws a Violation. These three start and end at the root fixpoint.

/// Complete search finds the instance's solutions and no others.
void check_search(Posting& posting, Counts& counts);
/// A full assignment, made in one step, is accepted exactly if it is a solution.
void check_assignments(Posting& posting, Random random, Counts& counts);
/// Decides and backtracks at random, checking each node. Returns the domains that it met, with
/// none for a failure.
std::vector<Domains> check_walk(Posting& posting, Random random, Counts& counts);

/// The consistency claimed holds at this fixpoint, where `remaining` are the solutions left.
void check_claim(const Posting& posting, const std::vector<const Point*>& remaining,
                 Counts& counts);
/// The parts of `check_claim` for Strength::set_bounds, with the constraint having this `truth`.
void check_set_bounds(const Posting& posting, bool truth);
bool has_solution_in_set_bounds(const Posting& posting, bool truth);
/// Each diagram has just the sets that the `remaining` solutions have.
void check_diagrams(const Posting& posting, const std::vector<const Point*>& remaining);

/// Every reason in the log is true and sufficient, and so is the conflict if `has_failed`.
void check_log(const Posting& posting, const Domains& root, const std::vector<Point>& solutions,
               bool has_failed, Counts& counts);

}  // namespace facet::harness
