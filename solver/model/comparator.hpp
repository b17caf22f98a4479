#pragma once

#include <cstdint>

namespace facet::model {

enum class Comparator : std::uint8_t { less, at_most, equal, not_equal };

template <class Number>
constexpr bool compare(Number x, Comparator op, Number y) {
  return op == Comparator::less      ? x < y
         : op == Comparator::at_most ? x <= y
                                     : (x == y) == (op == Comparator::equal);
}

}  // namespace facet::model
