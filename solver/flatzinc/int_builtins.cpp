#include <functional>

#include "solver/flatzinc/builtin.hpp"
#include "solver/flatzinc/linear_terms.hpp"
#include "solver/propagator/int/arithmetic.hpp"
#include "solver/propagator/int/element.hpp"
#include "solver/propagator/int/linear.hpp"
#include "solver/propagator/int/minimum.hpp"
#include "solver/view/collections.hpp"

namespace facet::flatzinc {
namespace {

constexpr std::identity as_is;
constexpr auto mirror = [](const auto& x) { return minus(x); };

/// view(y) = min(view(xs))
void post_extreme(Poster poster, std::vector<ShiftedVar> xs, ShiftedVar y, auto view) {
  xs.push_back(y);
  with_cheapest_views(std::move(xs), [&](auto views) {
    const auto last = views.back();
    views.pop_back();
    post_minimum(poster, view(views), view(last));
  });
}

}  // namespace

std::span<const Builtin> int_builtins() {
  // clang-format off
  static const Builtin table[] = {
    {"int_eq",     [](Poster p, Affine x, Affine y) { post_sum_equal(p, {x, minus(y)}, 0); }},
    {"int_ne",     [](Poster p, Affine x, Affine y) { post_sum_equal(p.negated(), {x, minus(y)}, 0); }},
    {"int_le",     [](Poster p, Affine x, Affine y) { post_sum_at_most(p, {x, minus(y)}, 0); }},
    {"int_lt",     [](Poster p, Affine x, Affine y) { post_sum_at_most(p, {x, minus(y)}, -1); }},
    {"int_ge",     [](Poster p, Affine x, Affine y) { post_sum_at_most(p, {minus(x), y}, 0); }},
    {"int_gt",     [](Poster p, Affine x, Affine y) { post_sum_at_most(p, {minus(x), y}, -1); }},
    {"int_lin_eq", [](Poster p, Values a, Affines x, Value c) { post_sum_equal(p, scaled(a, x), c); }},
    {"int_lin_ne", [](Poster p, Values a, Affines x, Value c) { post_sum_equal(p.negated(), scaled(a, x), c); }},
    {"int_lin_le", [](Poster p, Values a, Affines x, Value c) { post_sum_at_most(p, scaled(a, x), c); }},

    {"int_plus",      [](Poster p, Affine x, Affine y, Affine z) { post_sum_equal(p, {x, y, minus(z)}, 0); }},
    {"int_times",     [](Poster p, Int x, Int y, Int z) { post_product(p, x, y, z); }},
    {"int_div",       [](Poster p, Int x, Int y, Int z) { post_quotient(p, x, y, z); }},
    {"int_mod",       [](Poster p, Int x, Int y, Int z) { post_remainder(p, x, y, z); }},
    {"int_pow",       [](Poster p, Int x, Int y, Int z) { post_power(p, x, y, z); }},
    {"int_pow_fixed", [](Poster p, Int x, Int y, Int z) { post_power(p, x, y, z); }},

    {"int_abs",           [](Poster p, Int x, Int y) { post_absolute(p, x, y); }},
    {"int_min",           [](Poster p, Shifted x, Shifted y, Shifted z) { post_extreme(p, {x, y}, z, as_is); }},
    {"int_max",           [](Poster p, Shifted x, Shifted y, Shifted z) { post_extreme(p, {x, y}, z, mirror); }},
    {"array_int_minimum", [](Poster p, Shifted m, Shifteds x) { post_extreme(p, x, m, as_is); }},
    {"array_int_maximum", [](Poster p, Shifted m, Shifteds x) { post_extreme(p, x, m, mirror); }},

    {"array_int_element",                [](Poster p, Shifted i, Table<ConstView> a, Int y) { post_element(p, i, 1, a, y); }},
    {"array_var_int_element",            [](Poster p, Shifted i, const AnyTable& x, Int y) { post_element(p, i, 1, x, y); }},
    {"array_var_int_element_nonshifted", [](Poster p, Shifted i, const AnyTable& x, Int y) { post_element(p, i, 1, x, y); }},
    // FlatZinc arrays are flat and start at 1, so mznlib/ passes the index sets too.
    {"array_var_int_element_nonshifted",
     [](Poster p, Shifted i, Bounded first, const AnyTable& x, Int y) { post_element(p, i, first.value, x, y); }},
    {"array_var_int_element2d_nonshifted",
     [](Poster p, Int i, Int j, Range is, Range js, const AnyTable& x, Int y) { post_matrix_element(p, i, j, is, js, x, y); }},
  };
  // clang-format on
  return table;
}

}  // namespace facet::flatzinc
