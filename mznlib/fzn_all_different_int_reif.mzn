include "facet_pairs.mzn";

predicate fzn_all_different_int_reif(array[int] of var int: xs, var bool: b) =
  b <-> facet_are_distinct(xs, {});

predicate fzn_all_different_int_imp(array[int] of var int: xs, var bool: b) =
  b -> facet_are_distinct(xs, {});
