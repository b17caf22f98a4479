include "alldifferent.mzn";
include "facet_index.mzn";

predicate facet_subcircuit(array[int] of var int: xs, int: first);

predicate fzn_subcircuit(array[int] of var int: xs) =
  facet_subcircuit(array1d(xs), facet_first(index_set(xs)));
