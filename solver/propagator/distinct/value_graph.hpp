#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "solver/iter/values.hpp"
#include "solver/view/concepts.hpp"

namespace facet {

/// Matches rows of values to distinct values, and finds the Hall sets: rows that together have no
/// more values than their number. O(edges), and as much again for each row that lost its match.
/// Source: Régin, "A filtering algorithm for constraints of difference in CSPs".
class ValueGraph {
 public:
  using Index = std::uint32_t;
  static constexpr Index none = ~Index{0};

  /// A value that belongs to a Hall set, and the row that it is matched to.
  struct Claim {
    Value value;
    Index row;
    Index component;
  };

  /// Iterates over the values that rows of other components have claimed.
  class ClaimedValues {
   public:
    ClaimedValues(std::span<const Claim> claims, Index own) : rest_(claims), own_(own) { skip(); }

    bool done() const { return rest_.empty(); }
    Value value() const { return claim().value; }
    const Claim& claim() const { return rest_.front(); }
    void next() {
      rest_ = rest_.subspan(1);
      skip();
    }

   private:
    void skip() {
      while (!done() && claim().component == own_) rest_ = rest_.subspan(1);
    }

    std::span<const Claim> rest_;
    Index own_;
  };

  /// Rows and values that leave no room for another row, or too little for their own.
  struct HallSet {
    std::vector<Index> rows;
    std::vector<Value> values;  ///< Ascending.
  };

  /// The rows to come lie within `hull`.
  void reset(Range hull);
  /// A view with as many values as there are open views is in no Hall set that matters. Leaving it
  /// out keeps the graph to O(n²) edges, however wide the domains are.
  static bool needs_row(const IntView auto& x, Value open) { return x.size() < open; }
  /// `hint` is the value to try first, such as its last match.
  Index add_row(const IntView auto& x, Value hint) {
    const auto first = static_cast<Index>(edges_.size());
    for_each_value(x.ranges(), [&](Value value) { edges_.push_back(value); });
    rows_.push_back({.first = first, .last = static_cast<Index>(edges_.size()), .hint = hint});
    return static_cast<Index>(rows_.size() - 1);
  }

  /// Returns a row that can have no value, or `none`.
  Index match();
  Value match_of(Index row) const { return value_of(rows_[row].match); }

  /// After a full matching. False if there is no Hall set.
  bool find_claims();
  /// What `x`, the view of `row`, cannot take. The row is `none` for a view outside the graph.
  ClaimedValues claimed_from(Index row, const IntView auto& /*x*/) const {
    return {claims_, row == none ? none : rows_[row].component};
  }
  /// The least Hall set around an unmatched row, or around one with a claim.
  const HallSet& hall_set_of(Index row);

 private:
  struct Row {
    Index first;  ///< Its edges are those from `first` up to `last`.
    Index last;
    Value hint;
    Index match = none;
    Index parent = none;
    Index visit = 0;
    // For the search for components.
    Index number = none;
    Index low = 0;
    Index component = none;
    Index next_edge = 0;
    bool can_yield = false;  ///< Whether some chain of moves from it ends on a free value.
  };

  void number_values();
  Value value_of(Value column) const {
    return sparse_values_.empty() ? origin_ + column : sparse_values_[column];
  }
  std::span<const Value> columns_of(Index row) const {
    return {edges_.data() + rows_[row].first, edges_.data() + rows_[row].last};
  }
  bool augment(Index start);
  void find_components_from(Index root);
  void close_component(Index head);

  std::vector<Row> rows_;
  std::vector<Value> edges_;  ///< Values, until `number_values` makes them columns.
  Value origin_ = 0;
  std::vector<Value> sparse_values_;  ///< By column, if those are not offsets from `origin_`.
  std::vector<Index> owners_;         ///< By column.
  std::vector<Index> pending_;
  std::vector<Claim> claims_;
  HallSet hall_set_;
  Index visits_ = 0;
  Index numbered_ = 0;
};

}  // namespace facet
