include "count.mzn";
include "facet_global_cardinality.mzn";

predicate fzn_global_cardinality_reif(
  array[int] of var int: xs, array[int] of int: cover, array[int] of var int: count, var bool: b) =
  b <-> array1d(count) = array1d(facet_counts(xs, cover)) /\ sum(count) <= length(xs);
