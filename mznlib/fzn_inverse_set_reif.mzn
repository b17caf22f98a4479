include "fzn_inverse_set.mzn";

predicate fzn_inverse_set_reif(
  array[int] of var set of int: f, array[int] of var set of int: invf, var bool: b) =
  b <-> facet_inverse_set(
    array1d(f), facet_first(index_set(f)), array1d(invf), facet_first(index_set(invf)));
