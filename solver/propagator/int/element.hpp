#pragma once

#include <utility>
#include <variant>
#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/collections.hpp"
#include "solver/view/constant.hpp"
#include "solver/view/int_var.hpp"
#include "solver/view/offset.hpp"

namespace facet {

using AnyTable = std::variant<SharedArray<ConstView>, SharedArray<IntVar>>;

/// result = xs[index], where the first element has index `first`. X is IntVar or ConstView.
template <IntView X>
void post_element(Poster poster, IntVar index, Value first, SharedArray<X> xs, IntVar result);

/// The offset of an index only moves the first.
inline void post_element(Poster poster, OffsetView<IntVar> index, Value first, const AnyTable& xs,
                         IntVar result) {
  std::visit(
      [&](const auto& table) {
        post_element(poster, index.operand(), first - index.amount(), table, result);
      },
      xs);
}

/// A new variable for the place of [row, column], counted from 0, in a matrix of `size` cells that
/// is listed row by row. The poster must be plain.
IntVar post_cell(Poster poster, IntVar row, IntVar column, Range rows, Range columns,
                 std::size_t size);

/// result = xs[row, column], for xs listed row by row.
void post_matrix_element(Poster poster, IntVar row, IntVar column, Range rows, Range columns,
                         const AnyTable& xs, IntVar result);

}  // namespace facet
