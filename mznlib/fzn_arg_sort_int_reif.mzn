include "all_different.mzn";
include "fzn_arg_sort_int.mzn";

predicate fzn_arg_sort_int_reif(
  array[int] of var int: xs, array[int] of var int: permutation, var bool: b) =
  let {
    array[1..length(xs)] of var index_set(xs): order;
    constraint fzn_arg_sort_int(xs, order);
  } in b <-> order = array1d(permutation);
