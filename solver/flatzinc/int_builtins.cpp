#include "solver/flatzinc/builtin.hpp"
#include "solver/flatzinc/linear_terms.hpp"
#include "solver/propagator/int/arithmetic.hpp"
#include "solver/propagator/int/element.hpp"
#include "solver/propagator/int/linear.hpp"
#include "solver/propagator/int/minimum.hpp"
#include "solver/view/collections.hpp"

namespace facet::flatzinc {

std::span<const Builtin> int_builtins() {
  using std::vector;
  // clang-format off
  static const Builtin table[] = {
    {"int_eq",     [](Poster p, Int x, Int y) { post_sum_equal(p, {x, minus(y)}, 0); }},
    {"int_ne",     [](Poster p, Int x, Int y) { post_sum_equal(p.negated(), {x, minus(y)}, 0); }},
    {"int_le",     [](Poster p, Int x, Int y) { post_sum_at_most(p, {x, minus(y)}, 0); }},
    {"int_lt",     [](Poster p, Int x, Int y) { post_sum_at_most(p, {x, minus(y)}, -1); }},
    {"int_ge",     [](Poster p, Int x, Int y) { post_sum_at_most(p, {minus(x), y}, 0); }},
    {"int_gt",     [](Poster p, Int x, Int y) { post_sum_at_most(p, {minus(x), y}, -1); }},
    {"int_lin_eq", [](Poster p, Values a, Ints x, Value c) { post_sum_equal(p, scaled(a, x), c); }},
    {"int_lin_ne", [](Poster p, Values a, Ints x, Value c) { post_sum_equal(p.negated(), scaled(a, x), c); }},
    {"int_lin_le", [](Poster p, Values a, Ints x, Value c) { post_sum_at_most(p, scaled(a, x), c); }},

    {"int_plus",      [](Poster p, Int x, Int y, Int z) { post_sum_equal(p, {x, y, minus(z)}, 0); }},
    {"int_times",     [](Poster p, Int x, Int y, Int z) { post_product(p, x, y, z); }},
    {"int_div",       [](Poster p, Int x, Int y, Int z) { post_quotient(p, x, y, z); }},
    {"int_mod",       [](Poster p, Int x, Int y, Int z) { post_remainder(p, x, y, z); }},
    {"int_pow",       [](Poster p, Int x, Int y, Int z) { post_power(p, x, y, z); }},
    {"int_pow_fixed", [](Poster p, Int x, Int y, Int z) { post_power(p, x, y, z); }},

    {"int_abs",           [](Poster p, Int x, Int y) { post_absolute(p, x, y); }},
    {"int_min",           [](Poster p, Int x, Int y, Int z) { post_minimum(p, vector{x, y}, z); }},
    {"int_max",           [](Poster p, Int x, Int y, Int z) { post_minimum(p, vector{minus(x), minus(y)}, minus(z)); }},
    {"array_int_minimum", [](Poster p, Int m, Ints x) { post_minimum(p, x, m); }},
    {"array_int_maximum", [](Poster p, Int m, Ints x) { post_minimum(p, minus(x), minus(m)); }},

    {"array_int_element",                [](Poster p, Int i, Table<ConstView> a, Int y) { post_element(p, i, 1, a, y); }},
    {"array_var_int_element",            [](Poster p, Int i, Table<Int> x, Int y) { post_element(p, i, 1, x, y); }},
    {"array_var_int_element_nonshifted", [](Poster p, Int i, Table<Int> x, Int y) { post_element(p, i, 1, x, y); }},
    // FlatZinc arrays are flat and start at 1, so mznlib/ passes the index sets too.
    {"array_var_int_element_nonshifted",
     [](Poster p, Int i, Bounded first, Table<Int> x, Int y) { post_element(p, i, first.value, x, y); }},
    {"array_var_int_element2d_nonshifted",
     [](Poster p, Int i, Int j, Range is, Range js, Table<Int> x, Int y) { post_matrix_element(p, i, j, is, js, x, y); }},
  };
  // clang-format on
  return table;
}

}  // namespace facet::flatzinc
