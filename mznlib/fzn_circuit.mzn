include "all_different.mzn";
include "facet_index.mzn";
include "facet_tour.mzn";

predicate fzn_circuit(array[int] of var int: xs) =
  facet_circuit(array1d(xs), facet_first(index_set(xs)));
