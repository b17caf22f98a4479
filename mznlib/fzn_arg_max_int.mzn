include "facet_arg_max_reif.mzn";
include "facet_index.mzn";

predicate facet_arg_max_int(array[int] of var int: xs, int: first, var int: idx);

predicate fzn_maximum_arg_int(array[int] of var int: xs, var int: idx) =
  idx in index_set(xs) /\ facet_arg_max_int(array1d(xs), facet_first(index_set(xs)), idx);
