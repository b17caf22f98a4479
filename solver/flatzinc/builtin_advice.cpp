#include "solver/flatzinc/builtin_advice.hpp"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace facet::flatzinc {
namespace {

/// Other solvers' own names, and the globals that their libraries leave whole.
constexpr std::string_view foreign_prefixes[] = {
    "choco_",       "chuffed_",      "cplex_",       "geas_",
    "gecode_",      "gurobi_",       "huub_",        "jacop_",
    "ortools_",     "oscar_",        "picat_",       "pumpkin_",
    "scip_",        "sicstus_",      "xpress_",      "yuck_",
    "fzn_",         "all_different", "all_equal",    "alldifferent",
    "among",        "at_least",      "at_most",      "bin_packing",
    "circuit",      "count",         "cumulative",   "decreasing",
    "diffn",        "disjoint",      "disjunctive",  "global_cardinality",
    "increasing",   "inverse",       "knapsack",     "lex_",
    "maximum",      "mdd",           "member",       "minimum",
    "network_flow", "nvalue",        "regular",      "sort",
    "subcircuit",   "table",         "value_precede"};

std::string advice_if_foreign(std::string_view name) {
  const auto begins_name = [name](std::string_view prefix) { return name.starts_with(prefix); };
  if (std::ranges::none_of(foreign_prefixes, begins_name)) return {};
  return "\nThe model seems to be flattened for another solver; run: minizinc --solver facet "
         "model.mzn";
}

/// Levenshtein's distance.
std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), std::size_t{0});
  for (const char letter : from) {
    std::size_t diagonal = row[0]++;
    for (std::size_t i = 1; i < row.size(); ++i) {
      const std::size_t replaced = diagonal + (letter == to[i - 1] ? 0 : 1);
      diagonal = std::exchange(row[i], std::min({replaced, row[i] + 1, row[i - 1] + 1}));
    }
  }
  return row.back();
}

/// Empty if it would take changing over a third of the name. Of two as near, it is the one that
/// starts more alike.
std::string nearest(std::string_view name, std::span<const std::string_view> known) {
  std::string best;
  std::size_t least = name.size() / 3;
  const auto common_start = [&](std::string_view other) {
    return std::ranges::mismatch(name, other).in1 - name.begin();
  };
  for (const std::string_view stem : known) {
    for (const char* suffix : {"", "_reif", "_imp"}) {
      const std::string candidate = std::string(stem) + suffix;
      if (name.size() > candidate.size() + least) continue;
      const std::size_t distance = edit_distance(name, candidate);
      if (distance < least || (distance == least && common_start(candidate) > common_start(best))) {
        least = distance;
        best = candidate;
      }
    }
  }
  return best;
}

}  // namespace

std::string advice_on_unknown(std::string_view name, std::span<const std::string_view> known) {
  const std::string best = nearest(name, known);
  return (best.empty() ? "" : "; the nearest name is '" + best + "'") + advice_if_foreign(name);
}

std::string advice_on_arity(std::string_view name) { return advice_if_foreign(name); }

}  // namespace facet::flatzinc
