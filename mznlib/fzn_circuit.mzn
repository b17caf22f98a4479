include "all_different.mzn";
include "facet_index.mzn";

predicate facet_circuit(array[int] of var int: xs, int: first);

predicate fzn_circuit(array[int] of var int: xs) =
  facet_circuit(array1d(xs), facet_first(index_set(xs)));
