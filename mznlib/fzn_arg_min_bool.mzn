include "facet_arg_min_reif.mzn";
include "facet_exact.mzn";
include "facet_index.mzn";

predicate facet_arg_min_bool(array[int] of var bool: xs, int: first, var int: idx);

predicate fzn_minimum_arg_bool(array[int] of var bool: xs, var int: idx) =
  idx in index_set(xs) /\ facet_arg_min_bool(facet_exact(xs), facet_first(index_set(xs)), idx);
