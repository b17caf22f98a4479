#pragma once

#include <span>
#include <vector>

#include "solver/presolve/workspace.hpp"
#include "solver/support/grouped.hpp"

namespace facet::presolve {

/// A variable or its negation: 2x for x, and 2x + 1 for −x.
using Side = std::uint32_t;

constexpr Side side_of(model::VariableIndex x, bool is_positive) {
  return 2 * x + (is_positive ? 0 : 1);
}
/// The one that rises as a literal on a Boolean becomes true.
constexpr Side side_of(model::Literal b) { return side_of(b.variable, b.holds_at(1)); }
constexpr Side side_of(Summand summand) {
  return side_of(summand.variable, summand.coefficient > 0);
}
constexpr Side opposite(Side side) { return side ^ 1; }
constexpr model::VariableIndex variable_of(Side side) { return side / 2; }
constexpr bool is_positive(Side side) { return side % 2 == 0; }

inline Range bounds_of(const Workspace& work, Side side) {
  const Range range = work.bounds(variable_of(side));
  return is_positive(side) ? range : Range{-range.max, -range.min};
}

constexpr model::Literal at_least(Side side, Value value) {
  return is_positive(side) ? model::Literal{variable_of(side), Relation::at_least, value}
                           : model::Literal{variable_of(side), Relation::at_most, -value};
}

/// That a side of a variable over 0..1 is at its maximum.
inline model::Literal literal_of(Workspace& work, Side side) {
  return work.as_literal(variable_of(side), is_positive(side));
}

/// The sums, clauses and extremes of a Model, as inequalities Σ weight · side ≤ bound with positive
/// weights. An enforcing literal is one more side, with a big M.
///
/// Each constraint has two halves: the two directions of an equation or of an equivalence.
class Matrix {
 public:
  struct Entry {
    Value weight;
    Side side;
  };
  struct Inequality {
    std::uint32_t begin;
    std::uint32_t end;
    std::uint32_t half;  ///< Twice the number of its constraint, or one more.
    /// It only says that raising one of its sides may break the half.
    bool is_lock;
    Value slack;   ///< With all its sides at their minimum.
    Value excess;  ///< With all at their maximum.
  };
  struct Cell {
    Value weight;
    std::uint32_t inequality;
  };
  /// literal → sum ≠ bound, where the sum is a variable or a difference of two.
  struct Disequality {
    model::Literal literal;
    model::VariableIndex x;
    model::VariableIndex y;
    Value bound;
  };
  /// Wherever the other half holds, lowering this side can make the half hold too.
  struct Repair {
    std::uint32_t half;
    Side side;
  };

  explicit Matrix(Workspace& work);

  std::span<const Entry> entries(const Inequality& inequality) const {
    return {entries_.data() + inequality.begin, entries_.data() + inequality.end};
  }
  std::span<const Cell> column(Side side) const { return columns_[side]; }

  std::vector<Inequality> inequalities;
  std::vector<Disequality> disequalities;
  std::vector<Repair> repairs;
  /// By variable: whether some constraint on it is not in the matrix.
  std::vector<bool> is_opaque;

 private:
  class Builder;

  std::vector<Entry> entries_;
  Grouped<Cell> columns_;
};

}  // namespace facet::presolve
