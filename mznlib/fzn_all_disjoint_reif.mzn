include "fzn_disjoint.mzn";

predicate fzn_all_disjoint_reif(array[int] of var set of int: xs, var bool: b) =
  b <-> if length(xs) < 2 then true else card(array_union(xs)) = sum(s in xs)(card(s)) endif;
