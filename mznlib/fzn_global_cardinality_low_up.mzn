include "count_fn.mzn";
include "facet_global_cardinality.mzn";

predicate fzn_global_cardinality_low_up(
  array[int] of var int: xs, array[int] of int: cover,
  array[int] of int: lower_bound, array[int] of int: upper_bound) =
  let { array[index_set(cover)] of var 0..length(xs): counts } in
  forall(j in index_set(cover))(lower_bound[j] <= counts[j] /\ counts[j] <= upper_bound[j]) /\
  facet_global_cardinality(array1d(xs), array1d(cover), array1d(counts));
