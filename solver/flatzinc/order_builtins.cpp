#include "solver/flatzinc/builtin.hpp"
#include "solver/propagator/global/arg_minimum.hpp"
#include "solver/propagator/global/lex.hpp"
#include "solver/propagator/global/precede.hpp"

namespace facet::flatzinc {
namespace {

std::vector<AffineView> as_integers(Literals bs) {
  return each(bs, [](Literal b) { return as_affine(b); });
}

}  // namespace

std::span<const Builtin> order_builtins() {
  // clang-format off
  static const Builtin table[] = {
    {"facet_lex_less_int",    [](Poster p, Affines x, Affines y) { post_lex(p, x, y, true); }},
    {"facet_lex_lesseq_int",  [](Poster p, Affines x, Affines y) { post_lex(p, x, y, false); }},
    {"facet_lex_less_bool",   [](Poster p, Literals x, Literals y) { post_lex(p, as_integers(x), as_integers(y), true); }},
    {"facet_lex_lesseq_bool", [](Poster p, Literals x, Literals y) { post_lex(p, as_integers(x), as_integers(y), false); }},

    {"facet_value_precede_chain", [](Poster p, Values chain, Shifteds x) { post_precede_chain(p, chain, x); }},
    {"facet_seq_precede_chain",   [](Poster p, Shifteds x) { post_precede_sequence(p, x); }},

    {"facet_arg_min_int",  [](Poster p, Affines x, Bounded first, Int i) { post_arg_minimum(p, x, first.value, i); }},
    {"facet_arg_max_int",  [](Poster p, Affines x, Bounded first, Int i) { post_arg_maximum(p, x, first.value, i); }},
    {"facet_arg_min_bool", [](Poster p, Literals x, Bounded first, Int i) { post_arg_minimum(p, as_integers(x), first.value, i); }},
    {"facet_arg_max_bool", [](Poster p, Literals x, Bounded first, Int i) { post_arg_maximum(p, as_integers(x), first.value, i); }},
  };
  // clang-format on
  return table;
}

}  // namespace facet::flatzinc
