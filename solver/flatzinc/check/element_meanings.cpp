// The elements of every type.

#include "solver/flatzinc/check/meaning.hpp"

namespace facet::check {
namespace {

template <class T>
bool is_shifted_element(Int i, Int first, Array<T> xs, T y) {
  if (!xs.has_index(i - first)) return false;
  if constexpr (std::is_same_v<T, Set>) {
    return are_equal(xs[i - first], y);
  } else {
    return xs[i - first] == y;
  }
}

template <class T>
bool is_element(Int i, Array<T> xs, T y) {
  return is_shifted_element(i, 1, xs, y);
}

template <class T>
bool is_cell(Int i, Int j, Set rows, Set columns, Array<T> xs, T y) {
  return contains(rows, i) && contains(columns, j) &&
         is_shifted_element((i - rows[0].min) * size_of(columns) + j, columns[0].min, xs, y);
}

}  // namespace

std::span<const Meaning> element_meanings() {
  static const Meaning table[] = {
      {"array_int_element", is_element<Int>},
      {"array_var_int_element", is_element<Int>},
      {"array_var_int_element_nonshifted", is_element<Int>},
      {"array_var_int_element_nonshifted", is_shifted_element<Int>},
      {"array_var_int_element2d_nonshifted", is_cell<Int>},
      {"array_bool_element", is_element<Int>},
      {"array_var_bool_element", is_element<Int>},
      {"array_var_bool_element_nonshifted", is_element<Int>},
      {"array_var_bool_element_nonshifted", is_shifted_element<Int>},
      {"array_var_bool_element2d_nonshifted", is_cell<Int>},
      {"array_set_element", is_element<Set>},
      {"array_var_set_element", is_element<Set>},
      {"array_var_set_element_nonshifted", is_element<Set>},
      {"array_var_set_element_nonshifted", is_shifted_element<Set>},
      {"array_var_set_element2d_nonshifted", is_cell<Set>},
      {"array_float_element", is_element<double>},
      {"array_var_float_element", is_element<double>},
      {"array_var_float_element_nonshifted", is_element<double>},
      {"array_var_float_element_nonshifted", is_shifted_element<double>},
      {"array_var_float_element2d_nonshifted", is_cell<double>},
  };
  return table;
}

}  // namespace facet::check
