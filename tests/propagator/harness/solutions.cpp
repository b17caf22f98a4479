#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "tests/propagator/harness/checks.hpp"

namespace facet::harness {
namespace {

[[noreturn]] void misjudged(const Instance& instance, const Assignment& assignment) {
  const bool is_solution = instance.is_solution(assignment);
  throw Violation(is_solution ? Fault::lost_solution : Fault::accepted_non_solution,
                  fmt::format("{} the arguments {}", is_solution ? "rejected" : "accepted",
                              instance.argument_values(assignment)));
}

void search(Posting& posting, Assignment& path, std::vector<Assignment>& found) {
  const std::vector<Unknown>& unknowns = posting.instance().unknowns;
  const std::size_t depth = path.size();
  if (depth == unknowns.size()) return found.push_back(path);
  Store& store = posting.store();
  for (std::size_t candidate = 0; candidate < unknowns[depth].candidates.size(); ++candidate) {
    store.push_level();
    path.push_back(candidate);
    if (posting.decide(depth, candidate) && posting.propagate()) search(posting, path, found);
    path.pop_back();
    store.backtrack_to(store.level() - 1);
  }
}

}  // namespace

void check_search(Posting& posting, Counts& counts) {
  const Instance& instance = posting.instance();
  Assignment path;
  std::vector<Assignment> found;
  search(posting, path, found);
  std::vector<Assignment> wrong;
  std::ranges::set_symmetric_difference(found, instance.solutions, std::back_inserter(wrong));
  if (!wrong.empty()) misjudged(instance, wrong.front());
  counts.solutions += found.size();
}

void check_assignments(Posting& posting, Random random, Counts& counts) {
  constexpr int trials = 24;
  const Instance& instance = posting.instance();
  for (int trial = 0; trial < trials; ++trial) {
    // Solutions and their neighbours, as most other assignments are plainly wrong.
    const bool is_near = !instance.solutions.empty() && trial % 3 != 0;
    Assignment assignment =
        is_near ? random.pick(instance.solutions) : Assignment(instance.unknowns.size());
    bool is_accepted = true;
    posting.store().push_level();
    for (std::size_t i = 0; i < assignment.size(); ++i) {
      if (!is_near || random.one_in(assignment.size())) {
        assignment[i] = random.below(instance.unknowns[i].candidates.size());
      }
      is_accepted = is_accepted && posting.decide(i, assignment[i]);
    }
    is_accepted = is_accepted && posting.propagate();
    posting.store().backtrack_to(0);
    if (is_accepted != instance.is_solution(assignment)) misjudged(instance, assignment);
    ++counts.assignments;
  }
}

}  // namespace facet::harness
