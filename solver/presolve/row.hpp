#pragma once

#include <vector>

#include "solver/model/kinds/int.hpp"
#include "solver/model/model.hpp"
#include "solver/presolve/effort.hpp"

namespace facet::presolve {

/// Sums of a few numbers of this size still fit a Value.
inline constexpr Value largest_tame = Value{1} << 56;

constexpr bool is_tame(Range range) {
  return range.min >= -largest_tame && range.max <= largest_tame;
}

struct Summand {
  Value coefficient;
  model::VariableIndex variable;

  friend bool operator==(Summand, Summand) = default;
};

/// Σ coefficient · variable op bound. The variables ascend and none is fixed, and the coefficients
/// have no common factor.
struct Row {
  std::vector<Summand> summands;
  model::Comparator op = model::Comparator::at_most;
  Value bound = 0;
  Range activity{0, 0};  ///< Of the sum.

  /// Multiplies both sides by −1, and leaves `op` as it is.
  void mirror();
  /// Becomes the row that holds exactly if this one does not.
  void negate();
  /// How far the sum can pass the bound.
  Value excess() const { return activity.max - bound; }
  /// Whether it is x − y op bound.
  bool is_difference() const {
    return summands.size() == 2 && summands[0].coefficient == -summands[1].coefficient;
  }
  /// What a row of one variable says of it.
  model::Literal atom() const;
};

/// Brings the sums of a Model into the form of rows. Each row lasts until the next is read.
class RowReader {
 public:
  RowReader(const Model& model, Effort& effort) : model_(model), effort_(effort) {}

  /// Null unless it is a sum and no part of it can pass `largest_tame`. Its literal is not read.
  Row* read(const model::Constraint& constraint);

 private:
  bool collect(const model::Linear& linear);
  void merge_repeats();
  void divide_by_common_factor();

  const Model& model_;
  Effort& effort_;
  Row row_;
};

model::Linear as_linear(const Row& row, model::Pool& pool);

}  // namespace facet::presolve
