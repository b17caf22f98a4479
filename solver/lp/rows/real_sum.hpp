#pragma once

#include <optional>
#include <vector>

#include "solver/lp/rows/formulation.hpp"

namespace facet::lp {

/// Σ coefficient · column + constant in doubles, on its way to being a row of integers.
class RealSum {
 public:
  explicit RealSum(Formulation& formulation) : formulation_(&formulation) {}

  RealSum& add(double factor, ColumnIndex column) {
    if (factor != 0) terms_.push_back({column, factor, 1});
    return *this;
  }
  RealSum& add(double factor, model::FloatTerm x) {
    if (!is_constant(x)) return add(factor, formulation_->column(x.variable));
    terms_.push_back({std::nullopt, factor, x.constant});
    return *this;
  }
  RealSum& add(double constant) { return add(constant, model::FloatTerm{.constant = 1}); }

  /// That sign · sum is at most, below or equal to 0. Numbers that are short decimals, to within
  /// their cells, are read as those. Others are rounded, and the row's tolerance covers that.
  std::optional<Row> as_row(Row::Sense sense, int sign = 1) const;

 private:
  /// factor · value · column, or else a constant.
  struct Term {
    std::optional<ColumnIndex> column;
    double factor, value;

    Real size() const { return Real{factor} * value; }
  };

  std::optional<Real> decimal_scale() const;

  Formulation* formulation_;
  std::vector<Term> terms_;
};

}  // namespace facet::lp
