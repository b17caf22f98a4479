#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "solver/view/affine.hpp"

namespace facet {

/// Says why a term of Σ terms = total cannot take a value: each way to make up the total with it
/// had lost one of its other values.
class SumReasons {
 public:
  /// The terms must be on different variables.
  SumReasons(const std::vector<AffineView>& terms, Value total, Value most_combinations);

  /// Whether the domains at the root were small enough to go through for each reason.
  bool is_affordable() const { return !columns_.empty(); }
  /// For the removal of one value.
  void explain(Reason& why, const Past& past) const;

 private:
  struct Column {
    AffineView term;
    std::vector<Value> values;  ///< At the root. The longest column lists none.
  };
  struct Step {
    const Column* column;
    Range later_sum;
  };

  static bool rule_out(Reason* why, const Past& past, std::span<const Step> steps, Value rest);

  std::vector<Column> columns_;  ///< The shortest first.
  Value total_;
  mutable std::vector<Step> steps_;
};

}  // namespace facet
