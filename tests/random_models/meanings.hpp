#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace facet::random_models {

/// An integer, a truth value, a whole float, or a set with a bit for each possible element.
using Number = std::int64_t;
using Numbers = std::vector<Number>;

inline constexpr Number least_element = -16;
inline constexpr Number greatest_element = 46;

/// The empty set for a value that no set can hold.
constexpr Number set_of(Number element) {
  if (element < least_element || element > greatest_element) return 0;
  return Number{1} << (element - least_element);
}
Numbers elements_of(Number set);

/// The values of a call's arguments. A scalar is an array of one.
struct Call {
  std::vector<Numbers> arrays;

  Number operator[](std::size_t i) const { return arrays[i][0]; }
  const Numbers& array(std::size_t i) const { return arrays[i]; }
};

/// What a builtin means, written from the specification and with nothing of the solver's.
struct Meaning {
  std::string_view name;
  /// A letter for each argument: `i`, `b`, `s` or `f` for an integer, Boolean, set or float, and
  /// `r` for an index range. A capital is an array. After `#` the argument is constant.
  std::string_view signature;
  bool (*holds)(const Call&);

  std::size_t arity() const;
  /// Globals, elements of sets and non-linear float functions have no `_reif` or `_imp` form.
  bool is_reifiable() const;
};

const std::vector<Meaning>& meanings();
/// The first of that name.
const Meaning& meaning_of(std::string_view name);

}  // namespace facet::random_models
