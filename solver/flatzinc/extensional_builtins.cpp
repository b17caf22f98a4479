#include "solver/flatzinc/builtin.hpp"
#include "solver/propagator/global/mdd.hpp"
#include "solver/propagator/global/regular.hpp"
#include "solver/propagator/global/table.hpp"
#include "solver/view/collections.hpp"

namespace facet::flatzinc {
namespace {

using IntSets = const std::vector<IntSet>&;

std::vector<std::vector<Range>> as_ranges(IntSets sets) {
  return each(sets, [](const IntSet& set) { return set.ranges; });
}

}  // namespace

std::span<const Builtin> extensional_builtins() {
  // clang-format off
  static const Builtin table[] = {
    {"facet_table_int",  [](Poster p, Shifteds xs, Table<ConstView> cells) { post_table(p, xs, cells); }},
    {"facet_table_bool", [](Poster p, Shifteds xs, Table<ConstView> cells) { post_table(p, xs, cells); }},

    {"facet_regular",     [](Poster p, Shifteds xs, Value states, Range symbols, Values next, Value start, const IntSet& accepting) {
                            post_regular(p, xs, {states, symbols, start, accepting.ranges}, next); }},
    {"facet_regular_nfa", [](Poster p, Shifteds xs, Value states, Range symbols, IntSets next, Value start, const IntSet& accepting) {
                            post_regular_nfa(p, xs, {states, symbols, start, accepting.ranges}, as_ranges(next)); }},
    {"facet_mdd",         [](Poster p, Shifteds xs, Values levels, Values from, IntSets labels, Values to) {
                            post_mdd(p, xs, levels, from, as_ranges(labels), to); }},
  };
  // clang-format on
  return table;
}

}  // namespace facet::flatzinc
