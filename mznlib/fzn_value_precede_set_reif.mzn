include "facet_precede.mzn";

predicate fzn_value_precede_set_reif(
  int: before, int: after, array[int] of var set of int: xs, var bool: b) =
  b <-> facet_value_precede_chain([1, -1], [(before in s) - (after in s) | s in xs]);
