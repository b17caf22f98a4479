// Integers and Booleans.

#include "solver/flatzinc/check/meaning.hpp"

namespace facet::check {
namespace {

/// A number with the sign of Σ a·x - c. A few products can overflow 128 bits, so it keeps a carry.
Int excess(Ints a, Ints x, Int c) {
  constexpr Int base = Int{1} << 64;
  Int high = 0;
  Int low = -c;
  for (std::int64_t i = 0; i < a.size(); ++i) {
    low += a[i] * x[i];
    high += low >> 64;
    low &= base - 1;
  }
  return high != 0 ? high : low;
}

bool is_integer_power(Int x, Int y, Int z) {
  if (x == 0) return y >= 0 && z == (y == 0 ? 1 : 0);
  if (x == 1 || x == -1) return z == (y % 2 == 0 ? 1 : x);
  if (y < 0) return z == 0;
  Int power = 1;
  for (; y > 0; --y) {
    power *= x;
    if (power != static_cast<std::int64_t>(power)) return false;
  }
  return power == z;
}

std::int64_t trues(Ints bs) { return std::ranges::count(bs.data, 1, &Datum::integer); }

}  // namespace

std::span<const Meaning> int_meanings() {
  // clang-format off
  static const Meaning table[] = {
    {"int_eq",     [](Int x, Int y) { return x == y; }},
    {"int_ne",     [](Int x, Int y) { return x != y; }},
    {"int_le",     [](Int x, Int y) { return x <= y; }},
    {"int_lt",     [](Int x, Int y) { return x < y; }},
    {"int_ge",     [](Int x, Int y) { return x >= y; }},
    {"int_gt",     [](Int x, Int y) { return x > y; }},
    {"int_lin_eq", [](Ints a, Ints x, Int c) { return excess(a, x, c) == 0; }},
    {"int_lin_ne", [](Ints a, Ints x, Int c) { return excess(a, x, c) != 0; }},
    {"int_lin_le", [](Ints a, Ints x, Int c) { return excess(a, x, c) <= 0; }},

    {"int_plus",          [](Int x, Int y, Int z) { return x + y == z; }},
    {"int_times",         [](Int x, Int y, Int z) { return x * y == z; }},
    {"int_div",           [](Int x, Int y, Int z) { return y != 0 && x / y == z; }},
    {"int_mod",           [](Int x, Int y, Int z) { return y != 0 && x % y == z; }},
    {"int_pow",           is_integer_power},
    {"int_pow_fixed",     is_integer_power},
    {"int_abs",           [](Int x, Int y) { return std::max(x, -x) == y; }},
    {"int_min",           [](Int x, Int y, Int z) { return std::min(x, y) == z; }},
    {"int_max",           [](Int x, Int y, Int z) { return std::max(x, y) == z; }},
    {"array_int_minimum", is_minimum<Int>},
    {"array_int_maximum", is_maximum<Int>},

    {"bool_and",       [](Int a, Int b) { return a + b == 2; }},
    {"bool_or",        [](Int a, Int b) { return a + b > 0; }},
    {"bool_lt",        [](Int a, Int b) { return a < b; }},
    {"bool_le",        [](Int a, Int b) { return a <= b; }},
    {"bool_xor",       [](Int a, Int b) { return a != b; }},
    {"bool_not",       [](Int a, Int b) { return a != b; }},
    {"bool_ne",        [](Int a, Int b) { return a != b; }},
    {"bool_eq",        [](Int a, Int b) { return a == b; }},
    {"bool2int",       [](Int b, Int x) { return b == x; }},
    {"array_bool_and", [](Ints a) { return trues(a) == a.size(); }},
    {"array_bool_or",  [](Ints a) { return trues(a) > 0; }},
    {"array_bool_xor", [](Ints a) { return trues(a) % 2 == 1; }},
    {"bool_clause",    [](Ints a, Ints b) { return trues(a) > 0 || trues(b) < b.size(); }},
    {"bool_lin_eq",    [](Ints a, Ints b, Int c) { return excess(a, b, c) == 0; }},
    {"bool_lin_le",    [](Ints a, Ints b, Int c) { return excess(a, b, c) <= 0; }},
  };
  // clang-format on
  return table;
}

}  // namespace facet::check
