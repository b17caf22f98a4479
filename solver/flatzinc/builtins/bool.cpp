#include "solver/model/kinds/bool.hpp"
#include "solver/flatzinc/builtins/builtin.hpp"
#include "solver/flatzinc/builtins/elements.hpp"

namespace facet::flatzinc {
namespace {

Literals clause_of(Builder& m, Literals positive, Literals negative) {
  if (negative.empty()) return positive;
  std::vector<Literal> negations(negative.size());
  std::ranges::transform(negative, negations.begin(), [](Literal b) { return !b; });
  return m.joined(positive, negations);
}

}  // namespace

std::span<const Builtin> bool_builtins() {
  using enum Comparator;
  constexpr auto reified = Builtin::BareName::reified;
  // clang-format off
  static const Builtin table[] = {
    {"bool_and",       [](Builder& m, Literal a, Literal b) { m.add(model::Conjunction{m.list({a, b})}); }, reified},
    {"bool_lt",        [](Builder& m, Literal a, Literal b) { m.add(model::Conjunction{m.list({!a, b})}); }},
    {"array_bool_and", [](Builder& m, Literals a) { m.add(model::Conjunction{a}); }, reified},
    {"bool_or",        [](Builder& m, Literal a, Literal b) { m.add(model::Clause{m.list({a, b})}); }, reified},
    {"bool_le",        [](Builder& m, Literal a, Literal b) { m.add(model::Clause{m.list({!a, b})}); }},
    {"array_bool_or",  [](Builder& m, Literals a) { m.add(model::Clause{a}); }, reified},
    {"bool_clause",    [](Builder& m, Literals a, Literals b) { m.add(model::Clause{clause_of(m, a, b)}); }},

    {"bool_xor",       [](Builder& m, Literal a, Literal b) { m.add(model::Parity{m.list({a, b})}); }, reified},
    {"bool_not",       [](Builder& m, Literal a, Literal b) { m.add(model::Parity{m.list({a, b})}); }},
    {"bool_ne",        [](Builder& m, Literal a, Literal b) { m.add(model::Parity{m.list({a, b})}); }},
    {"bool_eq",        [](Builder& m, Literal a, Literal b) { m.add(model::Parity{m.list({a, !b})}); }},
    {"array_bool_xor", [](Builder& m, Literals a) { m.add(model::Parity{a}); }, reified},

    {"bool2int",    [](Builder& m, Literal b, Term x) { m.compare(as_term(b), equal, x); }},
    {"bool_lin_eq", [](Builder& m, Values a, Literals b, Term c) { m.add_sum(a, m.as_terms(b), equal, c); }},
    {"bool_lin_le", [](Builder& m, Values a, Literals b, Term c) { m.add_sum(a, m.as_terms(b), at_most, c); }},

    {"array_bool_element",                  element<Term, Literal>},
    {"array_var_bool_element",              element<Term, Literal>},
    {"array_var_bool_element_nonshifted",   element<Term, Literal>},
    {"array_var_bool_element_nonshifted",   element_from<Term, Literal>},
    {"array_var_bool_element2d_nonshifted", matrix_element<Term, Literal>},
  };
  // clang-format on
  return table;
}

}  // namespace facet::flatzinc
