include "fzn_count_leq.mzn";

predicate fzn_count_lt(array[int] of var int: xs, var int: value, var int: n) =
  fzn_count_leq(xs, value, n + 1);
