#include "solver/model/kinds/set.hpp"
#include "solver/flatzinc/builtins/builtin.hpp"
#include "solver/flatzinc/builtins/elements.hpp"

namespace facet::flatzinc {

std::span<const Builtin> set_builtins() {
  using enum Comparator;
  using Set = SetTerm;
  // clang-format off
  static const Builtin table[] = {
    // A constant set may be as wide as the integers.
    {"set_in",       [](Builder& m, Term x, Set s) { is_constant(s) ? m.add(model::Member{x, s.constant}) : m.add(model::SetMember{x, s}); }},
    {"set_subset",   [](Builder& m, Set x, Set y) { m.add(model::Subset{x, y}); }},
    {"set_superset", [](Builder& m, Set x, Set y) { m.add(model::Subset{y, x}); }},
    {"set_eq",       [](Builder& m, Set x, Set y) { m.add(model::SetComparison{x, equal, y}); }},
    {"set_ne",       [](Builder& m, Set x, Set y) { m.add(model::SetComparison{x, not_equal, y}); }},
    {"set_le",       [](Builder& m, Set x, Set y) { m.add(model::SetComparison{x, at_most, y}); }},
    {"set_lt",       [](Builder& m, Set x, Set y) { m.add(model::SetComparison{x, less, y}); }},
    {"set_card",     [](Builder& m, Set x, Term n) { m.add(model::Cardinality{x, n}); }},

    {"set_intersect", [](Builder& m, Set x, Set y, Set z) { m.add(model::SetIntersection{x, y, z}); }},
    {"set_diff",      [](Builder& m, Set x, Set y, Set z) { m.add(model::SetDifference{x, y, z}); }},
    {"set_union",     [](Builder& m, Set x, Set y, Set z) { m.add(model::SetUnion{x, y, z}); }},
    {"set_symdiff",   [](Builder& m, Set x, Set y, Set z) { m.add(model::SymmetricDifference{x, y, z}); }},

    {"array_set_element",                  element<Set>},
    {"array_var_set_element",              element<Set>},
    {"array_var_set_element_nonshifted",   element<Set>},
    {"array_var_set_element_nonshifted",   element_from<Set>},
    {"array_var_set_element2d_nonshifted", matrix_element<Set>},

    {"fzn_array_set_union",        [](Builder& m, SetTerms x, Set y) { m.add(model::ArrayUnion{x, y}); }},
    {"fzn_partition_set",          [](Builder& m, SetTerms x, Set y) { m.add(model::Partition{x, y}); }},
    {"fzn_all_disjoint",           [](Builder& m, SetTerms x) { m.add(model::AllDisjoint{x}); }},
    {"facet_same",                 [](Builder& m, Terms x, Terms y) { m.add(model::Same{x, y}); }},
    {"facet_image",                [](Builder& m, Terms x, Set y) { m.add(model::Image{x, y}); }},
    {"facet_distinct_sets",        [](Builder& m, SetTerms x) { m.add(model::DistinctSets{x}); }},
    {"facet_inverse_set",          [](Builder& m, SetTerms x, Bounded i, SetTerms y, Bounded j) { m.add(model::InverseSets{x, i.value, y, j.value}); }},
    {"facet_int_set_channel",      [](Builder& m, Terms x, Bounded i, SetTerms y, Bounded j) { m.add(model::SetChannel{x, i.value, y, j.value}); }},
    {"facet_link_set_to_booleans", [](Builder& m, Set s, Literals b, Bounded i) { m.add(model::SetLink{s, b, i.value}); }},
  };
  // clang-format on
  return table;
}

}  // namespace facet::flatzinc
