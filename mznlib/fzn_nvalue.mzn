predicate facet_nvalue(var int: n, array[int] of var int: xs);

predicate fzn_nvalue(var int: n, array[int] of var int: xs) =
  n in min(1, length(xs))..length(xs) /\ facet_nvalue(n, array1d(xs));
