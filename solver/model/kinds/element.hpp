#pragma once

#include <utility>

#include "solver/model/assignment.hpp"
#include "solver/model/int_sets.hpp"
#include "solver/model/values.hpp"

// X is Term, FloatTerm or SetTerm.

namespace facet::model {

template <Operand X>
using ValueOf = decltype(std::declval<Assignment>()[X()]);

/// result = xs[index], where the first of xs has the index `first`.
template <Operand X>
struct Element {
  Term index;
  Value first;
  std::span<const X> xs;
  X result;
  static bool holds(Value index, Value first, std::span<const ValueOf<X>> xs, ValueOf<X> result) {
    if (!has_index(xs, index - first)) return false;
    if constexpr (std::is_same_v<X, SetTerm>) {
      return are_equal(xs[index - first], result);
    } else {
      return xs[index - first] == result;
    }
  }
};

/// result = xs[row, column], for xs listed row by row.
template <Operand X>
struct MatrixElement {
  Term row, column;
  Range rows, columns;
  std::span<const X> xs;
  X result;
  static bool holds(Value row, Value column, Range rows, Range columns,
                    std::span<const ValueOf<X>> xs, ValueOf<X> result) {
    return rows.contains(row) && columns.contains(column) &&
           Element<X>::holds((row - rows.min) * columns.size() + column, columns.min, xs, result);
  }
};

}  // namespace facet::model
