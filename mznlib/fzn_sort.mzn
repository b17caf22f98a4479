include "alldifferent.mzn";
include "facet_sorting.mzn";
include "increasing.mzn";

predicate fzn_sort(array[int] of var int: xs, array[int] of var int: ys) =
  let { array[1..length(xs)] of var 1..length(xs): ranks } in
  facet_sort(xs, ranks, ys);
