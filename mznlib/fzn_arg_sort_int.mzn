include "all_different.mzn";
include "facet_sorting.mzn";
include "fzn_arg_sort_int_reif.mzn";
include "fzn_inverse.mzn";
include "fzn_lex_less_int.mzn";

predicate fzn_arg_sort_int(array[int] of var int: xs, array[int] of var int: permutation) =
  let {
    int: n = length(xs);
    array[1..n] of var 1..n: ranks;
    array[1..n] of var int: ys;
    array[int] of var int: order = array1d(permutation);
  } in
  facet_sort(xs, ranks, ys) /\ fzn_inverse(array1d(index_set(xs), ranks), order) /\
  forall(k in 2..n)(fzn_lex_less_int([ys[k - 1], order[k - 1]], [ys[k], order[k]]));
