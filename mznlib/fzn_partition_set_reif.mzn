include "all_disjoint.mzn";

% The standard form crashes MiniZinc 2.6 on an empty array.
predicate fzn_partition_set_reif(
  array[int] of var set of int: xs, set of int: universe, var bool: b) =
  if length(xs) = 0 then b = (card(universe) = 0)
  else b <-> (array_union(xs) = universe /\ all_disjoint(xs))
  endif;
