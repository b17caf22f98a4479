#include <fmt/format.h>
#include <fmt/ranges.h>

#include <functional>

#include "solver/flatzinc/builtin_table.hpp"
#include "tests/flatzinc/solve_text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/effort.hpp"

namespace facet::test {
namespace {

using Set = std::set<int>;

const std::string declarations =
    "var set of 0..2: s :: output_var; var set of {-1, 1, 2}: t :: output_var;\n"
    "var set of 1..2: u :: output_var; var 0..3: i :: output_var; var bool: r :: output_var;\n";

struct Values {
  Set s, t, u;
  int i;
  bool r;
};

struct SetMeaning {
  std::string name;
  std::string arguments;
  std::function<bool(const Values&)> holds;
};

Set operator|(Set a, const Set& b) {
  a.insert(b.begin(), b.end());
  return a;
}
Set operator-(Set a, const Set& b) {
  for (const int value : b) a.erase(value);
  return a;
}
Set operator&(const Set& a, const Set& b) { return a - (a - b); }

bool is_at(const std::vector<Set>& sets, int at, const Set& wanted) {
  return at >= 0 && at < std::ssize(sets) && sets[at] == wanted;
}

/// The indices, from `first`, of the sets that have `value`.
Set holders(const std::vector<Set>& sets, int first, int value) {
  Set indices;
  for (const Set& set : sets) {
    if (set.contains(value)) indices.insert(first);
    ++first;
  }
  return indices;
}

using V = const Values&;

// clang-format off
const std::vector<SetMeaning> reifiable{
  {"set_in",        "i, t",         [](V v) { return v.t.contains(v.i); }},
  {"set_in",        "1, t",         [](V v) { return v.t.contains(1); }},
  {"set_in",        "i, {0, 3}",    [](V v) { return v.i % 3 == 0; }},
  {"set_subset",    "s, t",         [](V v) { return (v.s - v.t).empty(); }},
  {"set_subset",    "s, {0, 2}",    [](V v) { return !v.s.contains(1); }},
  {"set_superset",  "s, t",         [](V v) { return (v.t - v.s).empty(); }},
  {"set_eq",        "s, t",         [](V v) { return v.s == v.t; }},
  {"set_eq",        "{}, t",        [](V v) { return v.t.empty(); }},
  {"set_ne",        "s, t",         [](V v) { return v.s != v.t; }},
  {"set_le",        "s, t",         [](V v) { return v.s <= v.t; }},
  {"set_lt",        "s, t",         [](V v) { return v.s < v.t; }},
  {"set_lt",        "1..2, s",      [](V v) { return Set{1, 2} < v.s; }},
  {"set_card",      "s, i",         [](V v) { return std::ssize(v.s) == v.i; }},
  {"set_card",      "{1, 5}, i",    [](V v) { return v.i == 2; }},
  {"set_intersect", "s, t, u",      [](V v) { return (v.s & v.t) == v.u; }},
  {"set_intersect", "s, t, {}",     [](V v) { return (v.s & v.t).empty(); }},
  {"set_diff",      "s, t, u",      [](V v) { return v.s - v.t == v.u; }},
  {"set_diff",      "0..2, t, s",   [](V v) { return Set{0, 1, 2} - v.t == v.s; }},
  {"set_union",     "u, t, s",      [](V v) { return (v.u | v.t) == v.s; }},
  {"set_union",     "s, t, s",      [](V v) { return (v.s | v.t) == v.s; }},
  {"set_symdiff",   "s, t, u",      [](V v) { return (v.s | v.t) - (v.s & v.t) == v.u; }},
};

const std::vector<SetMeaning> plain{
  {"array_set_element", "i, [{}, {0, 2}, 1..3], s",
   [](V v) { return is_at({{}, {0, 2}, {1, 2, 3}}, v.i - 1, v.s); }},
  {"array_var_set_element", "i, [t, {0}, u], s",
   [](V v) { return is_at({v.t, {0}, v.u}, v.i - 1, v.s); }},
  {"array_var_set_element_nonshifted", "i, [t, u], s",
   [](V v) { return is_at({v.t, v.u}, v.i - 1, v.s); }},
  {"array_var_set_element_nonshifted", "i, -1, [u, t, u], s",
   [](V v) { return is_at({v.u, v.t, v.u}, v.i + 1, v.s); }},
  {"array_var_set_element2d_nonshifted", "i, 5, 2..3, 4..5, [{}, t, {}, u], s",
   [](V v) { return is_at({v.t, v.u}, v.i - 2, v.s); }},
  {"fzn_array_set_union", "[t, u, {0}], s", [](V v) { return (v.t | v.u | Set{0}) == v.s; }},
  {"fzn_array_set_union", "[], s",          [](V v) { return v.s.empty(); }},
  {"fzn_partition_set", "[s, t], 0..2",
   [](V v) { return (v.s | v.t) == Set{0, 1, 2} && (v.s & v.t).empty(); }},
  {"fzn_all_disjoint", "[s, t, u]",
   [](V v) { return (v.s | v.t | v.u).size() == v.s.size() + v.t.size() + v.u.size(); }},
  {"facet_same", "[i, 1], [1, 2, 1]", [](V v) { return v.i == 2; }},
  {"facet_inverse_set", "[s], 1, [t, u], 0",
   [](V v) { return v.s == holders({v.t, v.u}, 0, 1) && ((v.t | v.u) - Set{1}).empty(); }},
  {"facet_int_set_channel", "[i, 2], 1, [u, s], 1",
   [](V v) { return (v.i == 1 || v.i == 2) && v.u == holders({{v.i}, {2}}, 1, 1) &&
                    v.s == holders({{v.i}, {2}}, 1, 2); }},
  {"facet_link_set_to_booleans", "s, [r, true, false], 0",
   [](V v) { return v.s == (v.r ? Set{0, 1} : Set{1}); }},
};
// clang-format on

std::vector<Set> subsets_of(const Set& universe) {
  std::vector<Set> subsets(1);
  for (const int value : universe) {
    for (const Set& subset : std::vector(subsets)) subsets.push_back(subset | Set{value});
  }
  return subsets;
}

std::string printed(const Set& set) {
  if (set.size() > 1 && *set.rbegin() - *set.begin() + 1 == std::ssize(set)) {
    return fmt::format("{}..{}", *set.begin(), *set.rbegin());
  }
  return fmt::format("{{{}}}", fmt::join(set, ","));
}

/// Each assignment of the declared variables, with its text.
std::vector<std::pair<Values, std::string>> all_assignments() {
  std::vector<std::pair<Values, std::string>> all;
  for (const Set& s : subsets_of({0, 1, 2})) {
    for (const Set& t : subsets_of({-1, 1, 2})) {
      for (const Set& u : subsets_of({1, 2})) {
        for (int n = 0; n < 8; ++n) {
          const Values v{s, t, u, n / 2, n % 2 == 1};
          all.emplace_back(v, fmt::format("s = {}; t = {}; u = {}; i = {}; r = {};", printed(s),
                                          printed(t), printed(u), v.i, v.r));
        }
      }
    }
  }
  return all;
}

std::string call_of(const SetMeaning& meaning, const char* suffix, const char* control) {
  return fmt::format("{}constraint {}{}({}{}); solve satisfy;", declarations, meaning.name, suffix,
                     meaning.arguments, control);
}

/// `accepts(holds, r)` combines the constraint's truth with the control variable.
void check_call(const SetMeaning& meaning, const char* suffix, const char* control,
                bool (*accepts)(bool, bool)) {
  if (!is_sampled(15)) return;
  static const auto assignments = all_assignments();
  std::set<std::string> expected;
  for (const auto& [values, text] : assignments) {
    if (accepts(meaning.holds(values), values.r)) expected.insert(text);
  }
  const std::string model = call_of(meaning, suffix, control);
  INFO(model);
  const Report report = solve_text(model, all_solutions());
  CHECK(report.solutions().size() == expected.size());
  CHECK((report.distinct_solutions() == expected));
  CHECK(report.is_complete());
}

}  // namespace

TEST_CASE("each set relation and function has the solutions of its meaning in each form", "[set]") {
  for (const SetMeaning& meaning : reifiable) {
    check_call(meaning, "", "", [](bool holds, bool) { return holds; });
    check_call(meaning, "_reif", ", r", [](bool holds, bool r) { return holds == r; });
    check_call(meaning, "_imp", ", r", [](bool holds, bool r) { return holds || !r; });
    check_call(meaning, "_reif", ", false", [](bool holds, bool) { return !holds; });
    check_call(meaning, "_imp", ", false", [](bool, bool) { return true; });
  }
}

TEST_CASE("each builtin on arrays of sets has its solutions, and refuses to be reified", "[set]") {
  for (const SetMeaning& meaning : plain) {
    check_call(meaning, "", "", [](bool holds, bool) { return holds; });
    CHECK_THAT(refusal_of(call_of(meaning, "_reif", ", r")),
               Catch::Matchers::EndsWith("this constraint cannot be reified"));
  }
}

TEST_CASE("every set builtin has a meaning to be tested against", "[set]") {
  for (const flatzinc::Builtin& builtin : flatzinc::set_builtins()) {
    INFO(builtin.name);
    const auto is_named = [&](const SetMeaning& meaning) { return meaning.name == builtin.name; };
    CHECK((std::ranges::any_of(reifiable, is_named) || std::ranges::any_of(plain, is_named)));
  }
}

}  // namespace facet::test
