#include "solver/flatzinc/builtin.hpp"
#include "solver/flatzinc/linear_terms.hpp"
#include "solver/propagator/bool/conjunction.hpp"
#include "solver/propagator/bool/parity.hpp"
#include "solver/propagator/int/element.hpp"
#include "solver/propagator/int/linear.hpp"

namespace facet::flatzinc {
namespace {

std::vector<AtomView> joined(std::vector<AtomView> first, Propositions second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

}  // namespace

std::span<const Builtin> bool_builtins() {
  using std::vector;
  constexpr auto reified = Builtin::BareName::reified;
  // clang-format off
  static const Builtin table[] = {
    {"bool_and",       [](Poster p, Proposition a, Proposition b) { post_conjunction(p, vector{a, b}); }, reified},
    {"bool_or",        [](Poster p, Proposition a, Proposition b) { post_conjunction(p.negated(), vector{negated(a), negated(b)}); }, reified},
    {"bool_lt",        [](Poster p, Proposition a, Proposition b) { post_conjunction(p, vector{negated(a), b}); }},
    {"bool_le",        [](Poster p, Proposition a, Proposition b) { post_conjunction(p.negated(), vector{a, negated(b)}); }},
    {"array_bool_and", [](Poster p, Propositions a) { post_conjunction(p, a); }, reified},
    {"array_bool_or",  [](Poster p, Propositions a) { post_conjunction(p.negated(), negated(a)); }, reified},
    {"bool_clause",    [](Poster p, Propositions a, Propositions b) { post_conjunction(p.negated(), joined(negated(a), b)); }},

    {"bool_xor",       [](Poster p, Literal a, Literal b) { post_parity(p, {a, b}); }, reified},
    {"bool_not",       [](Poster p, Literal a, Literal b) { post_parity(p, {a, b}); }},
    {"bool_ne",        [](Poster p, Literal a, Literal b) { post_parity(p, {a, b}); }},
    {"bool_eq",        [](Poster p, Literal a, Literal b) { post_parity(p, {a, negated(b)}); }},
    {"array_bool_xor", [](Poster p, Literals a) { post_parity(p, a); }, reified},

    {"bool2int",    [](Poster p, Literal b, Affine x) { post_sum_equal(p, {{1, b}, minus(x)}, 0); }},
    {"bool_lin_eq", [](Poster p, Values a, Literals b, Affine c) { post_sum_equal(p, scaled(a, b, minus(c)), 0); }},
    {"bool_lin_le", [](Poster p, Values a, Literals b, Affine c) { post_sum_at_most(p, scaled(a, b, minus(c)), 0); }},

    {"array_bool_element",                [](Poster p, Shifted i, Table<ConstView> a, Bool y) { post_element(p, i, 1, a, y); }},
    {"array_var_bool_element",            [](Poster p, Shifted i, const AnyTable& b, Bool y) { post_element(p, i, 1, b, y); }},
    {"array_var_bool_element_nonshifted", [](Poster p, Shifted i, const AnyTable& b, Bool y) { post_element(p, i, 1, b, y); }},
    {"array_var_bool_element_nonshifted",
     [](Poster p, Shifted i, Bounded first, const AnyTable& b, Bool y) { post_element(p, i, first.value, b, y); }},
    {"array_var_bool_element2d_nonshifted",
     [](Poster p, Int i, Int j, Range is, Range js, const AnyTable& b, Bool y) { post_matrix_element(p, i, j, is, js, b, y); }},
  };
  // clang-format on
  return table;
}

}  // namespace facet::flatzinc
