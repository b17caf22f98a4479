include "count_fn.mzn";
include "facet_global_cardinality.mzn";

predicate fzn_global_cardinality_low_up_reif(
  array[int] of var int: xs, array[int] of int: cover, array[int] of int: lower_bound,
  array[int] of int: upper_bound, var bool: b) =
  let { array[int] of var int: counts = facet_counts(xs, cover) } in
  b <-> forall(j in index_set(cover))(counts[j] in lower_bound[j]..upper_bound[j]);
