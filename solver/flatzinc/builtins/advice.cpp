#include "solver/flatzinc/builtins/advice.hpp"

#include <algorithm>
#include <vector>

#include "solver/support/spelling.hpp"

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

}  // namespace

std::string advice_on_unknown(std::string_view name, std::span<const std::string_view> known) {
  std::vector<std::string> names;
  for (const std::string_view stem : known) {
    for (const char* suffix : {"", "_reif", "_imp"}) names.push_back(std::string(stem) + suffix);
  }
  return advice_on_spelling(name, names) + advice_if_foreign(name);
}

std::string advice_on_arity(std::string_view name) { return advice_if_foreign(name); }

}  // namespace facet::flatzinc
