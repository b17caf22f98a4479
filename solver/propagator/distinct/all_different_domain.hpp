#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "solver/propagator/distinct/value_graph.hpp"
#include "solver/propagator/distinct/word_graph.hpp"
#include "solver/propagator/shared_reason.hpp"
#include "solver/view/domain_operations.hpp"

namespace facet {

/// alldifferent, domain consistent beside AllDifferentValue, which sees to the fixed views. A view
/// with an exception is in no Hall set, and stays out of the graph.
/// Source of the reasons: Downing, Feydy and Stuckey, "Explaining alldifferent".
template <IntView X>
class AllDifferentDomain {
 public:
  AllDifferentDomain(Store& store, const std::vector<X>& xs, std::span<const Range> exceptions)
      : exceptions_(exceptions.begin(), exceptions.end()), reasons_(store) {
    for (const X& x : xs) members_.push_back({x, x.min()});
  }

  static constexpr Cost cost() { return Cost::heavy; }
  void subscribe(Subscriptions& subscriptions) const {
    for (const Member& member : members_) member.x.subscribe(subscriptions, Event::domain);
  }

  Status propagate(Context& context) {
    Value open = 0;
    Range hull{beyond, -beyond};
    for (Member& member : members_) {
      member.is_open = !member.x.fixed();
      if (!member.is_open) continue;
      ++open;
      hull = {std::min(hull.min, member.x.min()), std::max(hull.max, member.x.max())};
    }
    if (open < 2) return Status::fixpoint;
    if (hull.size() <= WordGraph<std::uint64_t>::width) {
      return filter(context, *context.borrow<WordGraph<std::uint64_t>>(), hull, open);
    }
    return hull.size() <= WordGraph<DoubleWord>::width
               ? filter(context, *context.borrow<WordGraph<DoubleWord>>(), hull, open)
               : filter(context, *context.borrow<ValueGraph>(), hull, open);
  }

 private:
  using Index = ValueGraph::Index;
  static constexpr Index none = ValueGraph::none;

  struct Member {
    X x;
    Value match;
    Index row = none;
    bool is_open = true;
  };

  Status filter(Context& context, auto& graph, Range hull, Value open) {
    build(graph, hull, open);
    if (const Index unmatched = graph.match(); unmatched != none) {
      return context.fail(
          [&](Reason& why) { explain_hall_set(why, graph.hall_set_of(unmatched)); });
    }
    for (Index row = 0; row < by_row_.size(); ++row) by_row_[row]->match = graph.match_of(row);
    if (!graph.find_claims()) return Status::fixpoint;
    if (context.explaining()) causes_.assign(by_row_.size(), std::nullopt);
    for (const Member& member : members_) {
      if (member.is_open && !prune(context, graph, member)) return Status::failed;
    }
    return Status::fixpoint;
  }

  template <class Graph>
  void build(Graph& graph, Range hull, Value open) {
    graph.reset(hull);
    by_row_.clear();
    for (Member& member : members_) {
      const X& x = member.x;
      member.row = none;
      if (!member.is_open || !Graph::needs_row(x, open) || has_exception(x)) continue;
      member.row = graph.add_row(x, member.match);
      by_row_.push_back(&member);
    }
  }

  bool has_exception(const X& x) const {
    return !exceptions_.empty() && !are_disjoint(x.ranges(), Cache(exceptions_));
  }

  bool prune(Context& context, auto& graph, const Member& member) {
    auto claimed = graph.claimed_from(member.row, member.x);
    if (claimed.done()) return true;
    if (!context.explaining()) {
      return member.x.subtract(context, ValuesToRanges(claimed), unconditionally);
    }
    for (; !claimed.done(); claimed.next()) {
      if (!member.x.contains(claimed.value())) continue;
      std::optional<Cause>& cause = causes_[claimed.claim().component];
      if (!cause) {
        cause = reasons_.record(
            [&](Reason& why) { explain_hall_set(why, graph.hall_set_of(claimed.claim().row)); });
      }
      if (!member.x.remove(context, claimed.value(), *cause)) return false;
    }
    return true;
  }

  /// Each view of the set is confined to the set's values.
  void explain_hall_set(Reason& why, const ValueGraph::HallSet& hall_set) const {
    const auto& [rows, values] = hall_set;
    for (const Index row : rows) {
      const X& x = by_row_[row]->x;
      const auto first = std::ranges::lower_bound(values, x.min());
      const auto last = std::ranges::lower_bound(values, x.max());
      // Each bound is weakened to the end of its run of values.
      auto low = first;
      auto high = last;
      while (low != values.begin() && low[-1] == *low - 1) --low;
      while (high + 1 != values.end() && high[1] == *high + 1) ++high;
      why.add(x.at_least(*low));
      why.add(x.at_most(*high));
      for (auto value = first; value != last; ++value) {
        if (value[1] > *value + 1) why.add_absent(x, Range{*value + 1, value[1] - 1});
      }
    }
  }

  std::vector<Member> members_;
  std::vector<Range> exceptions_;
  SharedReasons reasons_;

  std::vector<Member*> by_row_;
  std::vector<std::optional<Cause>> causes_;  ///< By component.
};

}  // namespace facet
