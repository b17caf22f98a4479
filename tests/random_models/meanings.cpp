#include "tests/random_models/meanings.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cctype>
#include <stdexcept>

namespace facet::random_models {

Numbers elements_of(Number set) {
  Numbers elements;
  for (auto bits = static_cast<std::uint64_t>(set); bits != 0; bits &= bits - 1) {
    elements.push_back(least_element + std::countr_zero(bits));
  }
  return elements;
}

Meaning::Meaning(std::string_view builtin, std::string_view letters)
    : name(builtin), signature(letters), types(letters) {
  std::erase_if(types, [](char letter) { return std::isalpha(letter) == 0; });
}

bool Meaning::is_reifiable() const {
  constexpr std::array float_functions{"float_times", "float_abs", "float_max",
                                       "array_var_float_element"};
  return std::ranges::count(float_functions, name) == 0;
}

const std::vector<Meaning>& meanings() {
  // clang-format off
  static const std::vector<Meaning> table{
    {"int_eq", "ii"}, {"int_ne", "ii"}, {"int_le", "ii"}, {"int_lt", "ii"}, {"int_ge", "ii"},
    {"int_gt", "ii"}, {"int_lin_eq", "=#I=I#i"}, {"int_lin_ne", "=#I=I#i"},
    {"int_lin_le", "=#I=I#i"}, {"int_plus", "iii"}, {"int_times", "iii"}, {"int_div", "iii"},
    {"int_mod", "iii"}, {"int_pow", "iii"}, {"int_pow_fixed", "i#ii"}, {"int_abs", "ii"},
    {"int_min", "iii"}, {"int_max", "iii"}, {"array_int_minimum", "iI"},
    {"array_int_maximum", "iI"}, {"array_int_element", "i#Ii"}, {"array_var_int_element", "iIi"},
    {"array_var_int_element_nonshifted", "iIi"}, {"array_var_int_element_nonshifted", "i#iIi"},
    {"array_var_int_element2d_nonshifted", "iirrIi"}, {"bool_and", "bb"}, {"bool_or", "bb"},
    {"bool_lt", "bb"}, {"bool_le", "bb"}, {"array_bool_and", "B"}, {"array_bool_or", "B"},
    {"bool_clause", "BB"}, {"bool_xor", "bb"}, {"bool_not", "bb"}, {"bool_ne", "bb"},
    {"bool_eq", "bb"}, {"array_bool_xor", "B"}, {"bool2int", "bi"}, {"bool_lin_eq", "=#I=Bi"},
    {"bool_lin_le", "=#I=Bi"}, {"array_bool_element", "i#Bb"}, {"array_var_bool_element", "iBb"},
    {"array_var_bool_element_nonshifted", "iBb"}, {"array_var_bool_element_nonshifted", "i#iBb"},
    {"array_var_bool_element2d_nonshifted", "iirrBb"}, {"set_in", "is"}, {"set_in", "i#s"},
    {"set_subset", "ss"}, {"set_superset", "ss"}, {"set_eq", "ss"}, {"set_ne", "ss"},
    {"set_le", "ss"}, {"set_lt", "ss"}, {"set_card", "si"}, {"set_intersect", "sss"},
    {"set_diff", "sss"}, {"set_union", "sss"}, {"set_symdiff", "sss"},
    {"array_set_element", "i#Ss"}, {"array_var_set_element", "iSs"},
    {"array_var_set_element_nonshifted", "iSs"}, {"array_var_set_element_nonshifted", "i#iSs"},
    {"array_var_set_element2d_nonshifted", "iirrSs"}, {"fzn_array_set_union", "Ss"},
    {"fzn_partition_set", "Ss"}, {"fzn_all_disjoint", "S"}, {"facet_same", "II"},
    {"facet_inverse_set", "S#iS#i"}, {"facet_int_set_channel", "I#iS#i"},
    {"facet_link_set_to_booleans", "sB#i"},

    {"fzn_all_different_int", "I"}, {"fzn_alldifferent_except", "I#s"},
    {"facet_inverse", "=I#i=I#i"}, {"facet_circuit", "I#i"}, {"facet_subcircuit", "I#i"},
    {"facet_at_least", "iI#i"}, {"facet_at_most", "iI#i"}, {"facet_exactly", "iI#i"},
    {"facet_nvalue", "iI"}, {"facet_global_cardinality", "I=#I=I"},
    {"facet_bin_packing_load", "I#i=I=#I"}, {"facet_lex_less_int", "II"},
    {"facet_lex_lesseq_int", "II"}, {"facet_lex_less_bool", "BB"}, {"facet_lex_lesseq_bool", "BB"},
    {"facet_value_precede_chain", "#II"}, {"facet_seq_precede_chain", "I"},
    {"facet_arg_min_int", "I#ii"}, {"facet_arg_max_int", "I#ii"}, {"facet_arg_min_bool", "B#ii"},
    {"facet_arg_max_bool", "B#ii"}, {"facet_table_int", "I#I"}, {"facet_table_bool", "B#B"},
    {"facet_regular", "I#ir#I#i#s"}, {"facet_regular_nfa", "I#ir#S#i#s"},
    {"facet_mdd", "I#I#I#S#I"}, {"fzn_cumulative", "=I=I=Ii"},
    {"facet_cumulative_opt", "=B=I=I=Ii"}, {"fzn_disjunctive", "=I=I"},
    {"fzn_disjunctive_strict", "=I=I"}, {"facet_disjunctive_opt", "=B=I=I"},
    {"facet_disjunctive_strict_opt", "=B=I=I"}, {"fzn_diffn", "=I=I=I=I"},
    {"fzn_diffn_nonstrict", "=I=I=I=I"},

    {"facet_all_different", "I#s"}, {"facet_diffn", "=I=I=I=I"},
    {"facet_diffn_nonstrict", "=I=I=I=I"}, {"facet_signed_cumulative", "=B=I=I=Ii"},
    {"facet_sorting", "=I=I=I"}, {"facet_cost_automaton", "I#I#S#i#si"}, {"facet_image", "Is"},
    {"facet_distinct_sets", "S"}, {"facet_connected", "#IB=B#Ii"}, {"facet_reachable", "#IB=B#Iii"},
    {"facet_rooted", "#IB=B"}, {"facet_forest", "#I=B"}, {"facet_dag", "#I=B"},
    // Only those that are exact on whole numbers.
    {"float_eq", "ff"}, {"float_ne", "ff"}, {"float_le", "ff"}, {"float_lt", "ff"},
    {"float_lin_eq", "=#F=F#f"}, {"float_lin_le", "=#F=F#f"}, {"float_plus", "fff"},
    {"float_times", "fff"}, {"float_abs", "ff"}, {"float_max", "fff"},
    {"array_var_float_element", "iFf"},
  };
  // clang-format on
  return table;
}

const Meaning& meaning_of(std::string_view name) {
  const auto found = std::ranges::find(meanings(), name, &Meaning::name);
  if (found == meanings().end()) throw std::invalid_argument("no meaning: " + std::string(name));
  return *found;
}

}  // namespace facet::random_models
