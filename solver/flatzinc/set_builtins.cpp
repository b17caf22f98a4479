#include "solver/flatzinc/builtin.hpp"
#include "solver/propagator/int/linear.hpp"
#include "solver/propagator/int/member.hpp"
#include "solver/propagator/set/channel.hpp"
#include "solver/propagator/set/element.hpp"
#include "solver/propagator/set/operations.hpp"
#include "solver/propagator/set/relations.hpp"
#include "solver/propagator/set/union.hpp"
#include "solver/view/collections.hpp"

namespace facet::flatzinc {
namespace {

using Set = SetVar;
using Sets = const std::vector<SetVar>&;

/// A constant set stays one, since it may be as wide as the integers.
void post_set_in(Poster poster, ShiftedVar x, const AnySet& s) {
  const auto* constant = std::get_if<IntSet>(&s);
  if (constant == nullptr) {
    return post_subset(poster, singleton(as_variable(poster.store(), x)), std::get<SetVar>(s));
  }
  const Intersection inside(Cache(constant->ranges), Singleton({x.min(), x.max()}));
  post_member(poster, x.operand(), to_vector(Offset(inside, -x.amount())));
}

}  // namespace

std::span<const Builtin> set_builtins() {
  // clang-format off
  static const Builtin table[] = {
    {"set_in",       [](Poster p, Shifted x, const AnySet& s) { post_set_in(p, x, s); }},
    {"set_subset",   [](Poster p, Set x, Set y) { post_subset(p, x, y); }},
    {"set_superset", [](Poster p, Set x, Set y) { post_subset(p, y, x); }},
    {"set_eq",       [](Poster p, Set x, Set y) { post_set_equal(p, x, y); }},
    {"set_ne",       [](Poster p, Set x, Set y) { post_set_equal(p.negated(), x, y); }},
    {"set_le",       [](Poster p, Set x, Set y) { post_set_at_most(p, x, y); }},
    {"set_lt",       [](Poster p, Set x, Set y) { post_set_at_most(p.negated(), y, x); }},
    {"set_card",     [](Poster p, Set x, Affine n) { post_sum_equal(p, {x.cardinality(), minus(n)}, 0); }},

    {"set_intersect", [](Poster p, Set x, Set y, Set z) { post_intersection(p, x, y, z); }},
    {"set_diff",      [](Poster p, Set x, Set y, Set z) { post_intersection(p, x, complement(y), z); }},
    {"set_union",     [](Poster p, Set x, Set y, Set z) { post_intersection(p, complement(x), complement(y), complement(z)); }},
    {"set_symdiff",   [](Poster p, Set x, Set y, Set z) { post_symmetric_difference(p, x, y, z); }},

    {"array_set_element",                [](Poster p, Int i, Table<ConstSet> a, Set y) { post_set_element(p, i, 1, a, y); }},
    {"array_var_set_element",            [](Poster p, Int i, Table<Set> x, Set y) { post_set_element(p, i, 1, x, y); }},
    {"array_var_set_element_nonshifted", [](Poster p, Int i, Table<Set> x, Set y) { post_set_element(p, i, 1, x, y); }},
    {"array_var_set_element_nonshifted",
     [](Poster p, Int i, Bounded first, Table<Set> x, Set y) { post_set_element(p, i, first.value, x, y); }},
    {"array_var_set_element2d_nonshifted",
     [](Poster p, Int i, Int j, Range is, Range js, Table<Set> x, Set y) {
       post_set_element(p, post_cell(p, i, j, is, js, x->size()), 0, x, y); }},

    {"fzn_array_set_union", [](Poster p, Sets x, Set y) { post_union(p, x, y, Overlap::allowed); }},
    {"fzn_partition_set",   [](Poster p, Sets x, Set y) { post_union(p, x, y, Overlap::forbidden); }},
    {"fzn_all_disjoint",    [](Poster p, Sets x) { post_all_disjoint(p, x); }},
    {"facet_same",          [](Poster p, Ints x, Ints y) { post_same(p, x, y); }},
    {"facet_inverse_set",
     [](Poster p, Sets x, Bounded i, Sets y, Bounded j) { post_inverse_sets(p, x, i.value, y, j.value); }},
    {"facet_int_set_channel",
     [](Poster p, Ints x, Bounded i, Sets y, Bounded j) { post_inverse_sets(p, each(x, singleton<Int>), i.value, y, j.value); }},
    {"facet_link_set_to_booleans", [](Poster p, Set s, Bools b, Bounded i) { post_set_link(p, s, b, i.value); }},
  };
  // clang-format on
  return table;
}

}  // namespace facet::flatzinc
