#include "solver/flatzinc/builtin.hpp"
#include "solver/propagator/global/count.hpp"
#include "solver/propagator/global/loads.hpp"
#include "solver/propagator/global/nvalue.hpp"

namespace facet::flatzinc {

std::span<const Builtin> counting_builtins() {
  // clang-format off
  static const Builtin table[] = {
    {"facet_at_least", [](Poster p, Shifted n, Shifteds x, Bounded v) { post_count(p, x, v.value, Occurs::at_least, n); }},
    {"facet_at_most",  [](Poster p, Shifted n, Shifteds x, Bounded v) { post_count(p, x, v.value, Occurs::at_most, n); }},
    {"facet_exactly",  [](Poster p, Shifted n, Shifteds x, Bounded v) { post_count(p, x, v.value, Occurs::exactly, n); }},
    {"facet_nvalue",   [](Poster p, Shifted n, Shifteds x) { post_nvalue(p, n, x); }},
    {"facet_global_cardinality",
     [](Poster p, Shifteds x, Values cover, Shifteds counts) { post_global_cardinality(p, x, cover, counts); }},
    {"facet_bin_packing_load",
     [](Poster p, Shifteds loads, Bounded first, Shifteds x, Values w) { post_bin_packing(p, loads, first.value, x, w); }},
  };
  // clang-format on
  return table;
}

}  // namespace facet::flatzinc
