#include "solver/flatzinc/builtin.hpp"
#include "solver/flatzinc/linear_terms.hpp"
#include "solver/propagator/bool/conjunction.hpp"
#include "solver/propagator/bool/parity.hpp"
#include "solver/propagator/int/element.hpp"
#include "solver/propagator/int/linear.hpp"

namespace facet::flatzinc {
namespace {

template <BoolView... Views>
std::vector<Literal> literals(const std::vector<Views>&... groups) {
  std::vector<Literal> all;
  (all.insert(all.end(), groups.begin(), groups.end()), ...);
  return all;
}

}  // namespace

std::span<const Builtin> bool_builtins() {
  using std::vector;
  constexpr auto reified = Builtin::BareName::reified;
  // clang-format off
  static const Builtin table[] = {
    {"bool_and",       [](Poster p, Bool a, Bool b) { post_conjunction(p, vector{a, b}); }, reified},
    {"bool_or",        [](Poster p, Bool a, Bool b) { post_conjunction(p.negated(), vector{negated(a), negated(b)}); }, reified},
    {"bool_lt",        [](Poster p, Bool a, Bool b) { post_conjunction(p, vector<Literal>{negated(a), b}); }},
    {"bool_le",        [](Poster p, Bool a, Bool b) { post_conjunction(p.negated(), vector<Literal>{a, negated(b)}); }},
    {"array_bool_and", [](Poster p, Bools a) { post_conjunction(p, a); }, reified},
    {"array_bool_or",  [](Poster p, Bools a) { post_conjunction(p.negated(), negated(a)); }, reified},
    {"bool_clause",    [](Poster p, Bools a, Bools b) { post_conjunction(p.negated(), literals(negated(a), b)); }},

    {"bool_xor",       [](Poster p, Bool a, Bool b) { post_parity(p, {a, b}); }, reified},
    {"bool_not",       [](Poster p, Bool a, Bool b) { post_parity(p, {a, b}); }},
    {"bool_ne",        [](Poster p, Bool a, Bool b) { post_parity(p, {a, b}); }},
    {"bool_eq",        [](Poster p, Bool a, Bool b) { post_parity(p, {a, negated(b)}); }},
    {"array_bool_xor", [](Poster p, Bools a) { post_parity(p, literals(a)); }, reified},

    {"bool2int",    [](Poster p, Bool b, Int x) { post_sum_equal(p, {b, minus(x)}, 0); }},
    {"bool_lin_eq", [](Poster p, Values a, Bools b, Int c) { post_sum_equal(p, scaled(a, b, minus(c)), 0); }},
    {"bool_lin_le", [](Poster p, Values a, Bools b, Int c) { post_sum_at_most(p, scaled(a, b, minus(c)), 0); }},

    {"array_bool_element",                [](Poster p, Int i, Table<ConstView> a, Bool y) { post_element(p, i, 1, a, y); }},
    {"array_var_bool_element",            [](Poster p, Int i, Table<Int> b, Bool y) { post_element(p, i, 1, b, y); }},
    {"array_var_bool_element_nonshifted", [](Poster p, Int i, Table<Int> b, Bool y) { post_element(p, i, 1, b, y); }},
    {"array_var_bool_element_nonshifted",
     [](Poster p, Int i, Bounded first, Table<Int> b, Bool y) { post_element(p, i, first.value, b, y); }},
    {"array_var_bool_element2d_nonshifted",
     [](Poster p, Int i, Int j, Range is, Range js, Table<Int> b, Bool y) { post_matrix_element(p, i, j, is, js, b, y); }},
  };
  // clang-format on
  return table;
}

}  // namespace facet::flatzinc
