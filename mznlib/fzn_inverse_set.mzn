include "facet_index.mzn";

predicate facet_inverse_set(
  array[int] of var set of int: f, int: f_first, array[int] of var set of int: invf, int: invf_first);

predicate fzn_inverse_set(array[int] of var set of int: f, array[int] of var set of int: invf) =
  facet_inverse_set(
    array1d(f), facet_first(index_set(f)), array1d(invf), facet_first(index_set(invf)));
