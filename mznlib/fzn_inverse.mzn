include "facet_index.mzn";

predicate facet_inverse(
  array[int] of var int: f, int: f_first, array[int] of var int: invf, int: invf_first);

predicate fzn_inverse(array[int] of var int: f, array[int] of var int: invf) =
  facet_inverse(
    array1d(f), facet_first(index_set(f)), array1d(invf), facet_first(index_set(invf)));
