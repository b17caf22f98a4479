#include "solver/model/kinds/float.hpp"
#include "solver/flatzinc/builtins/builtin.hpp"
#include "solver/flatzinc/builtins/elements.hpp"

namespace facet::flatzinc {
namespace {

template <Elementary Function>
constexpr auto elementary = [](Builder& m, FloatTerm x, FloatTerm y) {
  m.add(model::FloatFunction{Function, x, y});
};

}  // namespace

std::span<const Builtin> float_builtins() {
  using enum Comparator;
  using Float = FloatTerm;
  using Floats = FloatTerms;
  // clang-format off
  static const Builtin table[] = {
    {"float_eq",     [](Builder& m, Float x, Float y) { m.add(model::FloatComparison{x, equal, y}); }},
    {"float_ne",     [](Builder& m, Float x, Float y) { m.add(model::FloatComparison{x, not_equal, y}); }},
    {"float_le",     [](Builder& m, Float x, Float y) { m.add(model::FloatComparison{x, at_most, y}); }},
    {"float_lt",     [](Builder& m, Float x, Float y) { m.add(model::FloatComparison{x, less, y}); }},
    {"float_lin_eq", [](Builder& m, Reals a, Floats x, double c) { m.add_sum(model::FloatLinear{a, x, equal, c}); }},
    {"float_lin_ne", [](Builder& m, Reals a, Floats x, double c) { m.add_sum(model::FloatLinear{a, x, not_equal, c}); }},
    {"float_lin_le", [](Builder& m, Reals a, Floats x, double c) { m.add_sum(model::FloatLinear{a, x, at_most, c}); }},
    {"float_lin_lt", [](Builder& m, Reals a, Floats x, double c) { m.add_sum(model::FloatLinear{a, x, less, c}); }},
    {"float_plus",   [](Builder& m, Float x, Float y, Float z) { m.add(model::FloatLinear{m.list<double>({1, 1, -1}), m.list({x, y, z}), equal, 0}); }},

    {"float_in",     [](Builder& m, Float x, double min, double max) { m.add(model::FloatMember{x, m.list({min, max})}); }},
    {"float_dom",    [](Builder& m, Float x, Reals ends) { m.add(model::FloatMember{x, ends}); }},
    {"float_set_in", [](Builder& m, Float x, FloatSet s) { m.add(model::FloatMember{x, s.ends}); }},

    {"float_times", [](Builder& m, Float x, Float y, Float z) { m.add(model::FloatProduct{x, y, z}); }},
    {"float_div",   [](Builder& m, Float x, Float y, Float z) { m.add(model::FloatQuotient{x, y, z}); }},
    {"float_pow",   [](Builder& m, Float x, Float y, Float z) { m.add(model::FloatPower{x, y, z}); }},

    {"float_abs",           [](Builder& m, Float x, Float y) { m.add(model::FloatAbsolute{x, y}); }},
    {"float_min",           [](Builder& m, Float x, Float y, Float z) { m.add(model::FloatMinimum{m.list({x, y}), z}); }},
    {"float_max",           [](Builder& m, Float x, Float y, Float z) { m.add(model::FloatMaximum{m.list({x, y}), z}); }},
    {"array_float_minimum", [](Builder& m, Float y, Floats x) { m.add(model::FloatMinimum{x, y}); }},
    {"array_float_maximum", [](Builder& m, Float y, Floats x) { m.add(model::FloatMaximum{x, y}); }},

    {"int2float",   [](Builder& m, Term n, Float x) { m.add(model::FloatConversion{Conversion::to_float, x, n}); }},
    {"float_floor", [](Builder& m, Float x, Term n) { m.add(model::FloatConversion{Conversion::floor, x, n}); }},
    {"float_ceil",  [](Builder& m, Float x, Term n) { m.add(model::FloatConversion{Conversion::ceiling, x, n}); }},
    {"float_round", [](Builder& m, Float x, Term n) { m.add(model::FloatConversion{Conversion::round, x, n}); }},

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

    {"array_float_element",                  element<Float>},
    {"array_var_float_element",              element<Float>},
    {"array_var_float_element_nonshifted",   element<Float>},
    {"array_var_float_element_nonshifted",   element_from<Float>},
    {"array_var_float_element2d_nonshifted", matrix_element<Float>},
  };
  // clang-format on
  return table;
}

}  // namespace facet::flatzinc
