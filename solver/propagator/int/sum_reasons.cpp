#include "solver/propagator/int/sum_reasons.hpp"

#include <algorithm>

#include "solver/iter/values.hpp"

namespace facet {

SumReasons::SumReasons(const std::vector<AffineView>& terms, Value total, Value most_combinations)
    : total_(total) {
  std::vector<AffineView> sorted;
  for (const AffineView& term : terms) {
    if (term.fixed()) {
      total_ -= term.min();
    } else {
      sorted.push_back(term);
    }
  }
  std::ranges::stable_sort(sorted, {}, &AffineView::size);
  // A reason skips its own term, and looks the last of the others up.
  Value combinations = 1;
  for (std::size_t i = 1; i + 1 < sorted.size(); ++i) {
    combinations = saturated_product(combinations, sorted[i].size());
  }
  if (sorted.size() < 3 || combinations > most_combinations) return;
  for (const AffineView& term : sorted) {
    Column& column = columns_.emplace_back(Column{term, {}});
    if (&term == &sorted.back()) break;
    for_each_value(term.ranges(), [&](Value value) { column.values.push_back(value); });
  }
}

void SumReasons::explain(Reason& why, const Past& past) const {
  const Past root = past.root();
  Value rest = total_;
  Range later_sum{0, 0};
  steps_.clear();
  for (auto column = columns_.rbegin(); column != columns_.rend(); ++column) {
    const AffineView& term = column->term;
    if (term.base().variable().id == past.subject()) {
      rest -= term.min(past);
    } else {
      steps_.push_back({&*column, later_sum});
      later_sum = {later_sum.min + term.min(root), later_sum.max + term.max(root)};
    }
  }
  std::ranges::reverse(steps_);
  rule_out(&why, past, steps_, rest);
}

/// Whether the steps could make up `rest` at the root. Given `why`, adds what has since ruled out
/// each way to.
// NOLINTNEXTLINE(misc-no-recursion): the limit on combinations bounds the number of terms.
bool SumReasons::rule_out(Reason* why, const Past& past, std::span<const Step> steps, Value rest) {
  const auto& [column, later_sum] = steps.front();
  if (steps.size() == 1) {
    const Atom lacks = !column->term.equal_to(rest);
    if (past.root().held(lacks)) return false;
    if (why != nullptr) why->add(lacks);
    return true;
  }
  bool was_possible = false;
  for (const Value value : column->values) {
    if (!later_sum.contains(rest - value)) continue;
    const Atom lacks = !column->term.equal_to(value);
    const bool is_lost = why != nullptr && past.held(lacks);
    if (!rule_out(is_lost ? nullptr : why, past, steps.subspan(1), rest - value)) continue;
    if (why == nullptr) return true;
    if (is_lost) why->add(lacks);
    was_possible = true;
  }
  return was_possible;
}

}  // namespace facet
