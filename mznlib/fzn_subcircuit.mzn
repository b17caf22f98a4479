include "alldifferent.mzn";
include "facet_index.mzn";
include "facet_tour.mzn";

predicate fzn_subcircuit(array[int] of var int: xs) =
  facet_subcircuit(array1d(xs), facet_first(index_set(xs)));
