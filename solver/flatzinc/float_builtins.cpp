#include "solver/flatzinc/builtin.hpp"
#include "solver/propagator/float/arithmetic.hpp"
#include "solver/propagator/float/conversion.hpp"
#include "solver/propagator/float/linear.hpp"
#include "solver/propagator/float/order.hpp"

namespace facet::flatzinc {
namespace {

using Float = FloatVar;
using Floats = const std::vector<FloatVar>&;
using Doubles = const std::vector<double>&;

template <Elementary Function>
constexpr auto elementary = [](Poster p, Float x, Float y) { post_elementary(p, Function, x, y); };

}  // namespace

std::span<const Builtin> float_builtins() {
  // clang-format off
  static const Builtin table[] = {
    {"float_eq",     [](Poster p, Float x, Float y) { post_float_equal(p, x, y); }},
    {"float_ne",     [](Poster p, Float x, Float y) { post_float_equal(p.negated(), x, y); }},
    {"float_le",     [](Poster p, Float x, Float y) { post_float_at_most(p, x, y); }},
    {"float_lt",     [](Poster p, Float x, Float y) { post_float_at_most(p.negated(), y, x); }},
    {"float_lin_eq", [](Poster p, Doubles a, Floats x, double c) { post_float_sum_zero(p, {a, x, c}); }},
    {"float_lin_ne", [](Poster p, Doubles a, Floats x, double c) { post_float_sum_zero(p.negated(), {a, x, c}); }},
    {"float_lin_le", [](Poster p, Doubles a, Floats x, double c) { post_float_sum_at_most_zero(p, {a, x, c}); }},
    {"float_lin_lt", [](Poster p, Doubles a, Floats x, double c) { post_float_sum_below_zero(p, {a, x, c}); }},
    {"float_in",     [](Poster p, Float x, double min, double max) { post_float_member(p, x, {min, max}); }},
    {"float_dom",    [](Poster p, Float x, Doubles ends) { post_float_member(p, x, ends); }},
    {"float_set_in", [](Poster p, Float x, const FloatSet& s) { post_float_member(p, x, s.ends); }},

    {"float_plus",  [](Poster p, Float x, Float y, Float z) { post_float_sum_zero(p, {{1, 1, -1}, {x, y, z}}); }},
    {"float_times", [](Poster p, Float x, Float y, Float z) { post_float_product(p, x, y, z); }},
    {"float_div",   [](Poster p, Float x, Float y, Float z) { post_float_quotient(p, x, y, z); }},
    {"float_pow",   [](Poster p, Float x, Float y, Float z) { post_float_power(p, x, y, z); }},

    {"float_abs",           [](Poster p, Float x, Float y) { post_float_absolute(p, x, y); }},
    {"float_min",           [](Poster p, Float x, Float y, Float z) { post_float_minimum(p, {x, y}, z); }},
    {"float_max",           [](Poster p, Float x, Float y, Float z) { post_float_maximum(p, {x, y}, z); }},
    {"array_float_minimum", [](Poster p, Float m, Floats x) { post_float_minimum(p, x, m); }},
    {"array_float_maximum", [](Poster p, Float m, Floats x) { post_float_maximum(p, x, m); }},

    {"int2float",   [](Poster p, Int n, Float x) { post_conversion(p, Conversion::to_float, x, n); }},
    {"float_floor", [](Poster p, Float x, Int n) { post_conversion(p, Conversion::floor, x, n); }},
    {"float_ceil",  [](Poster p, Float x, Int n) { post_conversion(p, Conversion::ceiling, x, n); }},
    {"float_round", [](Poster p, Float x, Int n) { post_conversion(p, Conversion::round, x, n); }},

    {"float_sqrt",  elementary<Elementary::sqrt>},
    {"float_exp",   elementary<Elementary::exp>},
    {"float_ln",    elementary<Elementary::ln>},
    {"float_log2",  elementary<Elementary::log2>},
    {"float_log10", elementary<Elementary::log10>},
    {"float_sin",   elementary<Elementary::sin>},
    {"float_cos",   elementary<Elementary::cos>},
    {"float_tan",   elementary<Elementary::tan>},
    {"float_asin",  elementary<Elementary::asin>},
    {"float_acos",  elementary<Elementary::acos>},
    {"float_atan",  elementary<Elementary::atan>},
    {"float_sinh",  elementary<Elementary::sinh>},
    {"float_cosh",  elementary<Elementary::cosh>},
    {"float_tanh",  elementary<Elementary::tanh>},
    {"float_asinh", elementary<Elementary::asinh>},
    {"float_acosh", elementary<Elementary::acosh>},
    {"float_atanh", elementary<Elementary::atanh>},

    {"array_float_element",                [](Poster p, Int i, Table<Float> x, Float y) { post_float_element(p, i, 1, x, y); }},
    {"array_var_float_element",            [](Poster p, Int i, Table<Float> x, Float y) { post_float_element(p, i, 1, x, y); }},
    {"array_var_float_element_nonshifted", [](Poster p, Int i, Table<Float> x, Float y) { post_float_element(p, i, 1, x, y); }},
    {"array_var_float_element_nonshifted",
     [](Poster p, Int i, Bounded first, Table<Float> x, Float y) { post_float_element(p, i, first.value, x, y); }},
    {"array_var_float_element2d_nonshifted",
     [](Poster p, Int i, Int j, Range is, Range js, Table<Float> x, Float y) {
       post_float_element(p, post_cell(p, i, j, is, js, x->size()), 0, x, y); }},
  };
  // clang-format on
  return table;
}

}  // namespace facet::flatzinc
