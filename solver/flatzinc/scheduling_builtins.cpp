#include "solver/flatzinc/builtin.hpp"
#include "solver/propagator/global/cumulative.hpp"
#include "solver/propagator/global/diffn.hpp"
#include "solver/propagator/global/disjunctive.hpp"

namespace facet::flatzinc {

std::span<const Builtin> scheduling_builtins() {
  // clang-format off
  static const Builtin table[] = {
    {"fzn_cumulative",
     [](Poster p, Shifteds s, Shifteds d, Shifteds r, Shifted b) { post_cumulative(p, make_tasks(p.store(), s, d, r), b); }},
    {"facet_cumulative_opt",
     [](Poster p, Literals o, Shifteds s, Shifteds d, Shifteds r, Shifted b) {
       post_cumulative(p, with_presences(make_tasks(p.store(), s, d, r), o), b); }},

    {"fzn_disjunctive",        [](Poster p, Shifteds s, Shifteds d) { post_disjunctive(p, make_tasks(p.store(), s, d), ZeroSize::free); }},
    {"fzn_disjunctive_strict", [](Poster p, Shifteds s, Shifteds d) { post_disjunctive(p, make_tasks(p.store(), s, d), ZeroSize::strict); }},
    {"facet_disjunctive_opt",
     [](Poster p, Literals o, Shifteds s, Shifteds d) { post_disjunctive(p, with_presences(make_tasks(p.store(), s, d), o), ZeroSize::free); }},
    {"facet_disjunctive_strict_opt",
     [](Poster p, Literals o, Shifteds s, Shifteds d) { post_disjunctive(p, with_presences(make_tasks(p.store(), s, d), o), ZeroSize::strict); }},

    {"fzn_diffn",           [](Poster p, Shifteds x, Shifteds y, Shifteds dx, Shifteds dy) { post_diffn(p, x, y, dx, dy, ZeroSize::strict); }},
    {"fzn_diffn_nonstrict", [](Poster p, Shifteds x, Shifteds y, Shifteds dx, Shifteds dy) { post_diffn(p, x, y, dx, dy, ZeroSize::free); }},
  };
  // clang-format on
  return table;
}

}  // namespace facet::flatzinc
