predicate facet_distinct_sets(array[int] of var set of int: xs);

predicate fzn_all_different_set(array[int] of var set of int: xs) =
  facet_distinct_sets(array1d(xs));
