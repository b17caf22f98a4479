#pragma once

#include <span>
#include <vector>

#include "solver/lp/program.hpp"

namespace facet::lp {

/// A weight that floating point suggests for a row.
struct Multiplier {
  RowIndex row;
  Real weight;
};

/// Σ terms + Σ slacks ≤ bound, which holds whatever the weights were.
struct Combination {
  struct Term {
    ColumnIndex column;
    Wide coefficient;
    double bulk;  ///< The sum of the sizes of what went into the coefficient.
  };
  /// What an inequality falls short of its bound and tolerance by, times the factor.
  struct Slack {
    RowIndex row;
    Wide factor;
  };

  std::vector<Term> terms;
  std::vector<Slack> slacks;
  Wide bound = 0;
  bool is_strict = false;
  Real scale = 0;  ///< The power of two that a weight of 1 became.
};

/// Rounds weights to integers and sums rows with them, exactly.
class Combiner {
 public:
  /// The program must outlive it. It may gain rows.
  explicit Combiner(const Program& program) : program_(program), sums_(program.columns.size()) {}

  /// It has no slacks, so it passes over an inequality whose weight is negative.
  Combination inequality(std::span<const Multiplier> multipliers) {
    return combine(multipliers, 1, false);
  }
  /// Any coefficient times a number up to `reach` still fits, as does the sum of those products.
  Combination with_slacks(std::span<const Multiplier> multipliers, Real reach) {
    return combine(multipliers, reach, true);
  }

  /// Entries read so far.
  std::uint64_t work() const { return work_; }

 private:
  struct Sum {
    Wide coefficient = 0;
    double bulk = 0;
  };

  Combination combine(std::span<const Multiplier> multipliers, Real reach, bool keeps_slacks);

  const Program& program_;
  std::vector<Sum> sums_;  ///< By column, and all zero between calls.
  std::uint64_t work_ = 0;
};

}  // namespace facet::lp
