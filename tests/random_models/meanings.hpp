#pragma once

#include <cstdint>
#include <string>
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

/// A builtin that models may call. The kind that it is read as says what it means.
struct Meaning {
  Meaning(std::string_view builtin, std::string_view letters);

  std::string_view name;
  /// A letter for each argument: `i`, `b`, `s` or `f` for an integer, Boolean, set or float, and
  /// `r` for an index range. A capital is an array. After `#` the argument is constant, and the
  /// arrays after `=` have one length.
  std::string_view signature;
  std::string types;  ///< The letters alone.

  bool is_global() const { return name.starts_with("facet_") || name.starts_with("fzn_"); }
  /// Non-linear float functions have no `_reif` or `_imp` form.
  bool is_reifiable() const;
};

const std::vector<Meaning>& meanings();
/// The first of that name.
const Meaning& meaning_of(std::string_view name);

}  // namespace facet::random_models
