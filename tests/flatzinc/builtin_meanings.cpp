#include "tests/flatzinc/builtin_meanings.hpp"

#include <algorithm>
#include <cstdlib>

namespace facet::test {
namespace {

using V = const Meaning::Values&;

bool is_power(std::int64_t base, std::int64_t exponent, std::int64_t result) {
  std::int64_t power = 1;
  for (std::int64_t i = 0; i < std::abs(exponent); ++i) power *= base;
  return exponent >= 0 ? power == result : power != 0 && 1 / power == result;
}

bool is_element(std::int64_t position, const std::vector<std::int64_t>& array,
                std::int64_t result) {
  return position >= 0 && position < std::ssize(array) && array[position] == result;
}

bool is_cell(std::int64_t row, std::int64_t column, const std::vector<std::int64_t>& two_by_two,
             std::int64_t result) {
  return column >= 0 && column < 2 && is_element(2 * row + column, two_by_two, result);
}

}  // namespace

const std::vector<Meaning>& builtin_meanings() {
  // clang-format off
  static const std::vector<Meaning> meanings{
    {"int_eq", "x, y", [](V v) { return v.x == v.y; }},
    {"int_eq", "x, 2", [](V v) { return v.x == 2; }},
    {"int_ne", "x, y", [](V v) { return v.x != v.y; }},
    {"int_ne", "-1, y", [](V v) { return v.y != -1; }},
    {"int_le", "x, y", [](V v) { return v.x <= v.y; }},
    {"int_le", "1, y", [](V v) { return 1 <= v.y; }},
    {"int_lt", "x, y", [](V v) { return v.x < v.y; }},
    {"int_ge", "x, y", [](V v) { return v.x >= v.y; }},
    {"int_gt", "x, y", [](V v) { return v.x > v.y; }},
    {"int_lin_eq", "[2, -3, 1], [x, y, z], 1", [](V v) { return 2 * v.x - 3 * v.y + v.z == 1; }},
    {"int_lin_ne", "[2, -3, 1], [x, y, z], 1", [](V v) { return 2 * v.x - 3 * v.y + v.z != 1; }},
    {"int_lin_le", "[2, -3, 1], [x, y, z], 1", [](V v) { return 2 * v.x - 3 * v.y + v.z <= 1; }},
    {"int_plus", "x, y, z", [](V v) { return v.x + v.y == v.z; }},
    {"int_times", "x, y, z", [](V v) { return v.x * v.y == v.z; }},
    {"int_div", "x, y, z", [](V v) { return v.y != 0 && v.x / v.y == v.z; }},
    {"int_mod", "x, y, z", [](V v) { return v.y != 0 && v.x % v.y == v.z; }},
    {"int_pow", "x, y, z", [](V v) { return is_power(v.x, v.y, v.z); }},
    {"int_pow_fixed", "x, 2, z", [](V v) { return v.x * v.x == v.z; }},
    {"int_abs", "x, y", [](V v) { return std::abs(v.x) == v.y; }},
    {"int_min", "x, y, z", [](V v) { return std::min(v.x, v.y) == v.z; }},
    {"int_max", "x, y, z", [](V v) { return std::max(v.x, v.y) == v.z; }},
    {"array_int_minimum", "z, [x, y, 1]", [](V v) { return std::min<std::int64_t>({v.x, v.y, 1}) == v.z; }},
    {"array_int_maximum", "z, [x, y, 1]", [](V v) { return std::max<std::int64_t>({v.x, v.y, 1}) == v.z; }},
    {"set_in", "x, {-2, 0, 1}", [](V v) { return v.x == -2 || v.x == 0 || v.x == 1; }},
    {"array_int_element", "x, [2, -1], y", [](V v) { return is_element(v.x - 1, {2, -1}, v.y); }},
    {"array_var_int_element", "x, [z, 1], y", [](V v) { return is_element(v.x - 1, {v.z, 1}, v.y); }},
    {"array_var_int_element_nonshifted", "x, [z, 1], y", [](V v) { return is_element(v.x - 1, {v.z, 1}, v.y); }},
    {"array_var_int_element_nonshifted", "x, -1, [z, 1], y", [](V v) { return is_element(v.x + 1, {v.z, 1}, v.y); }},
    {"array_var_int_element2d_nonshifted", "x, y, -1..0, 1..2, [0, 1, 2, x], z",
     [](V v) { return is_cell(v.x + 1, v.y - 1, {0, 1, 2, v.x}, v.z); }},

    {"bool_and", "a, b", [](V v) { return v.a && v.b; }},
    {"bool_or", "a, b", [](V v) { return v.a || v.b; }},
    {"bool_lt", "a, b", [](V v) { return !v.a && v.b; }},
    {"bool_le", "a, b", [](V v) { return !v.a || v.b; }},
    {"array_bool_and", "[a, b, c]", [](V v) { return v.a && v.b && v.c; }},
    {"array_bool_or", "[a, b, c]", [](V v) { return v.a || v.b || v.c; }},
    {"bool_clause", "[a], [b, c]", [](V v) { return v.a || !v.b || !v.c; }},
    {"bool_xor", "a, b", [](V v) { return v.a != v.b; }},
    {"bool_not", "a, b", [](V v) { return v.a != v.b; }},
    {"bool_ne", "a, b", [](V v) { return v.a != v.b; }},
    {"bool_eq", "a, b", [](V v) { return v.a == v.b; }},
    {"array_bool_xor", "[a, b, c]", [](V v) { return (v.a != v.b) != v.c; }},
    {"bool2int", "a, x", [](V v) { return v.a == v.x; }},
    {"bool_lin_eq", "[2, -1], [a, b], x", [](V v) { return 2 * v.a - v.b == v.x; }},
    {"bool_lin_le", "[2, -1], [a, b], 1", [](V v) { return 2 * v.a - v.b <= 1; }},
    {"array_bool_element", "x, [false, true], a", [](V v) { return is_element(v.x - 1, {0, 1}, v.a); }},
    {"array_var_bool_element", "x, [b, c], a", [](V v) { return is_element(v.x - 1, {v.b, v.c}, v.a); }},
    {"array_var_bool_element_nonshifted", "x, [b, c], a", [](V v) { return is_element(v.x - 1, {v.b, v.c}, v.a); }},
    {"array_var_bool_element_nonshifted", "x, 0, [b, c], a", [](V v) { return is_element(v.x, {v.b, v.c}, v.a); }},
    {"array_var_bool_element2d_nonshifted", "x, y, 0..1, -2..-1, [b, c, true, b], a",
     [](V v) { return is_cell(v.x, v.y + 2, {v.b, v.c, 1, v.b}, v.a); }},
  };
  // clang-format on
  return meanings;
}

}  // namespace facet::test
