include "all_different.mzn";
include "fzn_inverse.mzn";

% The standard form has a clause for each pair.
predicate fzn_symmetric_all_different_reif(array[int] of var int: xs, var bool: b) =
  let { int: first = facet_first(index_set(xs)) } in
  b <-> facet_inverse(array1d(xs), first, array1d(xs), first);
