#include "solver/flatzinc/builtins/builtin.hpp"
#include "solver/flatzinc/builtins/elements.hpp"

namespace facet::flatzinc {

std::span<const Builtin> int_builtins() {
  using enum Comparator;
  // clang-format off
  static const Builtin table[] = {
    {"int_eq",     [](Builder& m, Term x, Term y) { m.compare(x, equal, y); }},
    {"int_ne",     [](Builder& m, Term x, Term y) { m.compare(x, not_equal, y); }},
    {"int_le",     [](Builder& m, Term x, Term y) { m.compare(x, at_most, y); }},
    {"int_lt",     [](Builder& m, Term x, Term y) { m.compare(x, at_most, y, -1); }},
    {"int_ge",     [](Builder& m, Term x, Term y) { m.compare(y, at_most, x); }},
    {"int_gt",     [](Builder& m, Term x, Term y) { m.compare(y, at_most, x, -1); }},
    {"int_lin_eq", [](Builder& m, Values a, Terms x, Value c) { m.add_sum(model::Linear{a, x, equal, c}); }},
    {"int_lin_ne", [](Builder& m, Values a, Terms x, Value c) { m.add_sum(model::Linear{a, x, not_equal, c}); }},
    {"int_lin_le", [](Builder& m, Values a, Terms x, Value c) { m.add_sum(model::Linear{a, x, at_most, c}); }},
    {"int_plus",   [](Builder& m, Term x, Term y, Term z) { m.add(model::Linear{m.list<Value>({1, 1, -1}), m.list({x, y, z}), equal, 0}); }},

    {"int_times",     [](Builder& m, Term x, Term y, Term z) { m.add(model::Product{x, y, z}); }},
    {"int_div",       [](Builder& m, Term x, Term y, Term z) { m.add(model::Quotient{x, y, z}); }},
    {"int_mod",       [](Builder& m, Term x, Term y, Term z) { m.add(model::Remainder{x, y, z}); }},
    {"int_pow",       [](Builder& m, Term x, Term y, Term z) { m.add(model::Power{x, y, z}); }},
    {"int_pow_fixed", [](Builder& m, Term x, Term y, Term z) { m.add(model::Power{x, y, z}); }},

    {"int_abs",           [](Builder& m, Term x, Term y) { m.add(model::Absolute{x, y}); }},
    {"int_min",           [](Builder& m, Term x, Term y, Term z) { m.add(model::Minimum{m.list({x, y}), z}); }},
    {"int_max",           [](Builder& m, Term x, Term y, Term z) { m.add(model::Maximum{m.list({x, y}), z}); }},
    {"array_int_minimum", [](Builder& m, Term y, Terms x) { m.add(model::Minimum{x, y}); }},
    {"array_int_maximum", [](Builder& m, Term y, Terms x) { m.add(model::Maximum{x, y}); }},

    {"array_int_element",                  element<Term>},
    {"array_var_int_element",              element<Term>},
    {"array_var_int_element_nonshifted",   element<Term>},
    {"array_var_int_element_nonshifted",   element_from<Term>},
    {"array_var_int_element2d_nonshifted", matrix_element<Term>},
  };
  // clang-format on
  return table;
}

}  // namespace facet::flatzinc
