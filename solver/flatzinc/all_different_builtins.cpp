#include "solver/flatzinc/builtin.hpp"
#include "solver/propagator/global/all_different.hpp"
#include "solver/propagator/global/inverse.hpp"

namespace facet::flatzinc {

std::span<const Builtin> all_different_builtins() {
  // clang-format off
  static const Builtin table[] = {
    {"fzn_all_different_int",   [](Poster p, Affines x) { post_all_different(p, x); }},
    {"fzn_alldifferent_except", [](Poster p, Affines x, const IntSet& s) { post_all_different(p, x, s.ranges); }},
    {"facet_inverse",
     [](Poster p, Shifteds x, Bounded i, Shifteds y, Bounded j) { post_inverse(p, x, i.value, y, j.value); }},
  };
  // clang-format on
  return table;
}

}  // namespace facet::flatzinc
