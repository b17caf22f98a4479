include "facet_precede.mzn";

predicate fzn_value_precede_int(int: before, int: after, array[int] of var int: xs) =
  facet_value_precede_chain([before, after], array1d(xs));
