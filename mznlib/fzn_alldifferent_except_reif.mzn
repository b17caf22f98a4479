include "facet_pairs.mzn";

predicate fzn_alldifferent_except_reif(array[int] of var int: xs, set of int: except, var bool: b) =
  b <-> facet_are_distinct(xs, except);

predicate fzn_alldifferent_except_imp(array[int] of var int: xs, set of int: except, var bool: b) =
  b -> facet_are_distinct(xs, except);
