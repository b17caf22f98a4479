include "fzn_count_geq.mzn";

predicate fzn_count_gt(array[int] of var int: xs, var int: value, var int: n) =
  fzn_count_geq(xs, value, n - 1);
