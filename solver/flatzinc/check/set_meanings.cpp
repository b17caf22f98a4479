// Sets and their globals. Time follows the number of ranges, as a set may be huge.

#include "solver/flatzinc/check/meaning.hpp"

namespace facet::check {
namespace {

using Ranges = std::vector<parser::IntRange>;

bool is_subset(Set x, Set y) { return parser::contains(y, x); }

Ranges intersection(Set x, Set y) {
  Ranges common;
  parser::intersect(x, y, common);
  return common;
}

Ranges union_of(const std::vector<Set>& sets) {
  Ranges all;
  for (const Set set : sets) all.insert(all.end(), set.begin(), set.end());
  parser::normalise(all);
  return all;
}

bool are_disjoint(const std::vector<Set>& sets) {
  Int sizes = 0;
  for (const Set set : sets) sizes += size_of(set);
  return sizes == size_of(union_of(sets));
}

bool is_partition(const std::vector<Set>& parts, Set whole) {
  return are_disjoint(parts) && are_equal(union_of(parts), whole);
}

/// As sorted lists.
bool is_before(Set x, Set y) {
  const auto [a, b] = std::mismatch(x.begin(), x.end(), y.begin(), y.end());
  if (a == x.end() || b == y.end()) return b != y.end();
  if (a->min != b->min) return a->min < b->min;
  // After the shorter run comes either the end of its list, or a greater element than the other's.
  return a->max < b->max ? a + 1 == x.end() : b + 1 != y.end();
}

/// Whether each element of each of `from` is an index of `to`, whose set there points back.
bool points_back(Sets from, Int from_first, Sets to, Int to_first) {
  for (std::int64_t i = 0; i < from.size(); ++i) {
    for (const parser::IntRange range : from[i]) {
      for (Int j = range.min - to_first; j <= range.max - to_first; ++j) {
        if (!to.has_index(j) || !contains(to[j], from_first + i)) return false;
      }
    }
  }
  return true;
}

bool are_inverse_sets(Sets x, Int i, Sets y, Int j) {
  return points_back(x, i, y, j) && points_back(y, j, x, i);
}

bool is_channel(Ints xs, Int x_first, Sets ys, Int y_first) {
  for (std::int64_t i = 0; i < xs.size(); ++i) {
    if (!ys.has_index(xs[i] - y_first) || !contains(ys[xs[i] - y_first], x_first + i)) return false;
  }
  Int members = 0;
  for (const Set y : ys.copy()) members += size_of(y);
  return members == xs.size();
}

/// It says nothing of elements that are not indices.
bool is_linked(Set s, Ints bs, Int first) {
  for (std::int64_t i = 0; i < bs.size(); ++i) {
    if (contains(s, first + i) != (bs[i] == 1)) return false;
  }
  return true;
}

}  // namespace

std::span<const Meaning> set_meanings() {
  // clang-format off
  static const Meaning table[] = {
    {"set_in",       [](Int x, Set s) { return contains(s, x); }},
    {"set_subset",   is_subset},
    {"set_superset", [](Set x, Set y) { return is_subset(y, x); }},
    {"set_eq",       are_equal},
    {"set_ne",       [](Set x, Set y) { return !are_equal(x, y); }},
    {"set_le",       [](Set x, Set y) { return !is_before(y, x); }},
    {"set_lt",       is_before},
    {"set_card",     [](Set x, Int n) { return size_of(x) == n; }},

    {"set_intersect", [](Set x, Set y, Set z) { return are_equal(intersection(x, y), z); }},
    {"set_union",     [](Set x, Set y, Set z) { return are_equal(union_of({x, y}), z); }},
    {"set_diff",      [](Set x, Set y, Set z) { return is_partition({z, intersection(x, y)}, x); }},
    {"set_symdiff",   [](Set x, Set y, Set z) { return is_partition({z, intersection(x, y)}, union_of({x, y})); }},

    {"fzn_array_set_union",        [](Sets x, Set y) { return are_equal(union_of(x.copy()), y); }},
    {"fzn_partition_set",          [](Sets x, Set y) { return is_partition(x.copy(), y); }},
    {"fzn_all_disjoint",           [](Sets x) { return are_disjoint(x.copy()); }},
    {"facet_same",                 [](Ints x, Ints y) { return distinct(x.copy()) == distinct(y.copy()); }},
    {"facet_inverse_set",          are_inverse_sets},
    {"facet_int_set_channel",      is_channel},
    {"facet_link_set_to_booleans", is_linked},
  };
  // clang-format on
  return table;
}

}  // namespace facet::check
