#pragma once

#include <cstdint>

namespace facet {

/// The heuristics of MiniZinc's search annotations, under its names.
enum class VariableChoice : std::uint8_t {
  input_order,
  first_fail,
  anti_first_fail,
  smallest,
  largest,
  occurrence,
  most_constrained,
  max_regret,
  dom_w_deg,
  impact,
  // Those of other solvers' libraries.
  random_order,
  smallest_largest,
  largest_smallest,
  afc_min,
  afc_max,
  afc_size_min,
};

enum class ValueChoice : std::uint8_t {
  indomain,
  indomain_min,
  indomain_max,
  indomain_middle,
  indomain_median,
  indomain_random,
  indomain_split,
  indomain_split_random,
  indomain_reverse_split,
  indomain_interval,
  outdomain_min,
  outdomain_max,
  outdomain_median,
  outdomain_random,
};

}  // namespace facet
