#include "tests/random_models/meanings.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdlib>
#include <stdexcept>
#include <string>

namespace facet::random_models {
namespace {

using C = const Call&;

Number count(const Numbers& truths) { return std::count(truths.begin(), truths.end(), 1); }
bool all(const Numbers& truths) { return count(truths) == std::ssize(truths); }
Number size_of(Number set) { return std::popcount(static_cast<std::uint64_t>(set)); }

Number sum(C c) {
  Number total = 0;
  for (std::size_t i = 0; i < c.array(0).size(); ++i) total += c.array(0)[i] * c.array(1)[i];
  return total;
}

bool is_power(C c) {
  Number power = 1;
  for (Number i = 0; i < std::abs(c[1]); ++i) power *= c[0];
  return c[1] >= 0 ? power == c[2] : power != 0 && 1 / power == c[2];
}

bool is_at(Number position, const Numbers& array, Number result) {
  return position >= 0 && position < std::ssize(array) && array[position] == result;
}
bool is_element(C c) { return is_at(c[0] - 1, c.array(1), c[2]); }
bool is_shifted_element(C c) { return is_at(c[0] - c[1], c.array(2), c[3]); }
bool is_cell(C c) {
  const Number width = c.array(3)[1] - c[3] + 1;
  const Number column = c[1] - c[3];
  return column >= 0 && column < width && is_at((c[0] - c[2]) * width + column, c.array(4), c[5]);
}

bool is_minimum(C c) { return !c.array(1).empty() && std::ranges::min(c.array(1)) == c[0]; }
bool is_maximum(C c) { return !c.array(1).empty() && std::ranges::max(c.array(1)) == c[0]; }

Number union_of(const Numbers& sets) {
  Number result = 0;
  for (const Number set : sets) result |= set;
  return result;
}

bool are_disjoint(const Numbers& sets) {
  Number sizes = 0;
  for (const Number set : sets) sizes += size_of(set);
  return sizes == size_of(union_of(sets));
}

Numbers singletons(Numbers values) {
  for (Number& value : values) value = set_of(value);
  return values;
}

/// Whether each element of each of `from` is an index of `to`, whose set there points back.
bool points_back(const Numbers& from, Number from_first, const Numbers& to, Number to_first) {
  for (Number i = 0; i < std::ssize(from); ++i) {
    for (const Number element : elements_of(from[i])) {
      const Number j = element - to_first;
      if (j < 0 || j >= std::ssize(to) || (to[j] & set_of(i + from_first)) == 0) return false;
    }
  }
  return true;
}

bool are_inverse(const Numbers& left, C c) {
  return points_back(left, c[1], c.array(2), c[3]) && points_back(c.array(2), c[3], left, c[1]);
}

/// It says nothing of elements that are not indices.
bool is_linked(C c) {
  for (Number i = 0; i < std::ssize(c.array(1)); ++i) {
    if (size_of(c[0] & set_of(c[2] + i)) != c.array(1)[i]) return false;
  }
  return true;
}

}  // namespace

Numbers elements_of(Number set) {
  Numbers elements;
  for (auto bits = static_cast<std::uint64_t>(set); bits != 0; bits &= bits - 1) {
    elements.push_back(least_element + std::countr_zero(bits));
  }
  return elements;
}

std::size_t Meaning::arity() const { return signature.size() - std::ranges::count(signature, '#'); }

bool Meaning::is_reifiable() const {
  constexpr std::array float_functions{"float_times", "float_abs", "float_max",
                                       "array_var_float_element"};
  return !name.starts_with("facet_") && signature.find('S') == std::string_view::npos &&
         std::ranges::count(float_functions, name) == 0;
}

const std::vector<Meaning>& meanings() {
  // clang-format off
  static const std::vector<Meaning> table{
    {"int_eq", "ii", [](C c) { return c[0] == c[1]; }},
    {"int_ne", "ii", [](C c) { return c[0] != c[1]; }},
    {"int_le", "ii", [](C c) { return c[0] <= c[1]; }},
    {"int_lt", "ii", [](C c) { return c[0] < c[1]; }},
    {"int_ge", "ii", [](C c) { return c[0] >= c[1]; }},
    {"int_gt", "ii", [](C c) { return c[0] > c[1]; }},
    {"int_lin_eq", "#II#i", [](C c) { return sum(c) == c[2]; }},
    {"int_lin_ne", "#II#i", [](C c) { return sum(c) != c[2]; }},
    {"int_lin_le", "#II#i", [](C c) { return sum(c) <= c[2]; }},
    {"int_plus", "iii", [](C c) { return c[0] + c[1] == c[2]; }},
    {"int_times", "iii", [](C c) { return c[0] * c[1] == c[2]; }},
    {"int_div", "iii", [](C c) { return c[1] != 0 && c[0] / c[1] == c[2]; }},
    {"int_mod", "iii", [](C c) { return c[1] != 0 && c[0] % c[1] == c[2]; }},
    {"int_pow", "iii", is_power},
    {"int_pow_fixed", "i#ii", is_power},
    {"int_abs", "ii", [](C c) { return std::abs(c[0]) == c[1]; }},
    {"int_min", "iii", [](C c) { return std::min(c[0], c[1]) == c[2]; }},
    {"int_max", "iii", [](C c) { return std::max(c[0], c[1]) == c[2]; }},
    {"array_int_minimum", "iI", is_minimum},
    {"array_int_maximum", "iI", is_maximum},
    {"array_int_element", "i#Ii", is_element},
    {"array_var_int_element", "iIi", is_element},
    {"array_var_int_element_nonshifted", "iIi", is_element},
    {"array_var_int_element_nonshifted", "i#iIi", is_shifted_element},
    {"array_var_int_element2d_nonshifted", "iirrIi", is_cell},

    {"bool_and", "bb", [](C c) { return c[0] + c[1] == 2; }},
    {"bool_or", "bb", [](C c) { return c[0] + c[1] > 0; }},
    {"bool_lt", "bb", [](C c) { return c[0] < c[1]; }},
    {"bool_le", "bb", [](C c) { return c[0] <= c[1]; }},
    {"array_bool_and", "B", [](C c) { return all(c.array(0)); }},
    {"array_bool_or", "B", [](C c) { return count(c.array(0)) > 0; }},
    {"bool_clause", "BB", [](C c) { return count(c.array(0)) > 0 || !all(c.array(1)); }},
    {"bool_xor", "bb", [](C c) { return c[0] != c[1]; }},
    {"bool_not", "bb", [](C c) { return c[0] != c[1]; }},
    {"bool_ne", "bb", [](C c) { return c[0] != c[1]; }},
    {"bool_eq", "bb", [](C c) { return c[0] == c[1]; }},
    {"array_bool_xor", "B", [](C c) { return count(c.array(0)) % 2 == 1; }},
    {"bool2int", "bi", [](C c) { return c[0] == c[1]; }},
    {"bool_lin_eq", "#IBi", [](C c) { return sum(c) == c[2]; }},
    {"bool_lin_le", "#IBi", [](C c) { return sum(c) <= c[2]; }},
    {"array_bool_element", "i#Bb", is_element},
    {"array_var_bool_element", "iBb", is_element},
    {"array_var_bool_element_nonshifted", "iBb", is_element},
    {"array_var_bool_element_nonshifted", "i#iBb", is_shifted_element},
    {"array_var_bool_element2d_nonshifted", "iirrBb", is_cell},

    {"set_in", "is", [](C c) { return (set_of(c[0]) & c[1]) != 0; }},
    {"set_in", "i#s", [](C c) { return (set_of(c[0]) & c[1]) != 0; }},
    {"set_subset", "ss", [](C c) { return (c[0] & ~c[1]) == 0; }},
    {"set_superset", "ss", [](C c) { return (c[1] & ~c[0]) == 0; }},
    {"set_eq", "ss", [](C c) { return c[0] == c[1]; }},
    {"set_ne", "ss", [](C c) { return c[0] != c[1]; }},
    {"set_le", "ss", [](C c) { return elements_of(c[0]) <= elements_of(c[1]); }},
    {"set_lt", "ss", [](C c) { return elements_of(c[0]) < elements_of(c[1]); }},
    {"set_card", "si", [](C c) { return size_of(c[0]) == c[1]; }},
    {"set_intersect", "sss", [](C c) { return (c[0] & c[1]) == c[2]; }},
    {"set_diff", "sss", [](C c) { return (c[0] & ~c[1]) == c[2]; }},
    {"set_union", "sss", [](C c) { return (c[0] | c[1]) == c[2]; }},
    {"set_symdiff", "sss", [](C c) { return (c[0] ^ c[1]) == c[2]; }},
    {"array_set_element", "i#Ss", is_element},
    {"array_var_set_element", "iSs", is_element},
    {"array_var_set_element_nonshifted", "iSs", is_element},
    {"array_var_set_element_nonshifted", "i#iSs", is_shifted_element},
    {"array_var_set_element2d_nonshifted", "iirrSs", is_cell},
    {"fzn_array_set_union", "Ss", [](C c) { return union_of(c.array(0)) == c[1]; }},
    {"fzn_partition_set", "Ss", [](C c) { return union_of(c.array(0)) == c[1] && are_disjoint(c.array(0)); }},
    {"fzn_all_disjoint", "S", [](C c) { return are_disjoint(c.array(0)); }},
    {"facet_same", "II", [](C c) { return union_of(singletons(c.array(0))) == union_of(singletons(c.array(1))); }},
    {"facet_inverse_set", "S#iS#i", [](C c) { return are_inverse(c.array(0), c); }},
    {"facet_int_set_channel", "I#iS#i", [](C c) { return are_inverse(singletons(c.array(0)), c); }},
    {"facet_link_set_to_booleans", "sB#i", is_linked},

    // Only those that are exact on whole numbers.
    {"float_eq", "ff", [](C c) { return c[0] == c[1]; }},
    {"float_ne", "ff", [](C c) { return c[0] != c[1]; }},
    {"float_le", "ff", [](C c) { return c[0] <= c[1]; }},
    {"float_lt", "ff", [](C c) { return c[0] < c[1]; }},
    {"float_lin_eq", "#FF#f", [](C c) { return sum(c) == c[2]; }},
    {"float_lin_le", "#FF#f", [](C c) { return sum(c) <= c[2]; }},
    {"float_plus", "fff", [](C c) { return c[0] + c[1] == c[2]; }},
    {"float_times", "fff", [](C c) { return c[0] * c[1] == c[2]; }},
    {"float_abs", "ff", [](C c) { return std::abs(c[0]) == c[1]; }},
    {"float_max", "fff", [](C c) { return std::max(c[0], c[1]) == c[2]; }},
    {"array_var_float_element", "iFf", is_element},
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
